package org.jbs.dsl.internal.structures.graph;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.data.graph.GraphFile;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.discovery.internal.AdversaryGraphs;
import org.jbs.solvers.internal.Words;

/** The generators of {@code graph G is ...}. Most name their nodes v1, v2 and so on. */
final class GraphFamilies {
  private static final int LARGEST_DENSE = 4000;
  private static final int MOST_ARMS = 1000;
  private static final int LARGEST_DIMENSION = 19;

  static final List<Generator<GraphFile>> ALL =
      List.of(
          new Generator<>(
              "path",
              List.of("n"),
              "n nodes in a row",
              given -> grid(1, given.whole(0, 0, Limits.MEMBERS))),
          new Generator<>(
              "cycle",
              List.of("n"),
              "n nodes in a ring",
              given -> ring(given.whole(0, 3, Limits.MEMBERS), false)),
          new Generator<>(
              "complete",
              List.of("n"),
              "n nodes, all joined",
              given -> random(given.whole(0, 0, LARGEST_DENSE), 1, 0)),
          new Generator<>(
              "grid",
              List.of("rows", "columns"),
              "a grid, row by row",
              given -> {
                int rows = given.whole(0, 1, Limits.MEMBERS);
                int columns = given.whole(1, 1, Limits.MEMBERS);
                if ((long) rows * columns > Limits.MEMBERS) {
                  throw new IllegalArgumentException(
                      "it would have more than the limit of "
                          + Words.count(Limits.MEMBERS, "node"));
                }
                return grid(rows, columns);
              }),
          new Generator<>(
              "wheel",
              List.of("rim"),
              "a ring and, as the last node, its hub",
              given -> ring(given.whole(0, 3, Limits.MEMBERS - 1), true)),
          new Generator<>(
              "hypercube",
              List.of("dimension"),
              "2^dimension nodes, joined where they differ in one bit",
              given -> hypercube(given.whole(0, 0, LARGEST_DIMENSION))),
          new Generator<>(
              "gadgets",
              List.of("k"),
              "k gadgets on a root, which mislead discovery by layers",
              given ->
                  unplaced(AdversaryGraphs.gadgets(given.whole(0, 1, (Limits.MEMBERS - 1) / 4)))),
          new Generator<>(
              "arms",
              List.of("k"),
              "a tree with k arms, which misleads discovery by distances",
              given -> unplaced(AdversaryGraphs.arms(given.whole(0, 1, MOST_ARMS)))),
          new Generator<>("petersen", List.of(), "the Petersen graph", given -> petersen()),
          new Generator<>(
              "random",
              List.of("n", "p", "seed"),
              "n nodes, each pair joined with probability p",
              given ->
                  random(
                      given.whole(0, 0, Limits.MEMBERS), given.between(1, 0, 1), given.seed(2))));

  private GraphFamilies() {}

  private static Graph.Builder nodes(int count) {
    return Graph.builder(Points.numbered("v", count));
  }

  private static GraphFile unplaced(Graph graph) {
    return new GraphFile(graph, Optional.empty(), List.of());
  }

  private static GraphFile placed(Graph graph, IntToDoubleFunction x, IntToDoubleFunction y) {
    IntFunction<Decimals> axis =
        first ->
            Decimals.of(
                IntStream.range(0, graph.size())
                    .mapToDouble(first == 0 ? x : y)
                    .map(value -> Math.rint(value * 1e6) / 1e6)
                    .toArray());
    return new GraphFile(
        graph, Optional.of(Points.inPlane(graph.names(), axis.apply(0), axis.apply(1))), List.of());
  }

  private static GraphFile around(Graph graph, int turn, IntToDoubleFunction radius) {
    return placed(
        graph,
        node -> radius.applyAsDouble(node) * StrictMath.sin(2 * Math.PI * node / turn),
        node -> radius.applyAsDouble(node) * StrictMath.cos(2 * Math.PI * node / turn));
  }

  private static GraphFile grid(int rows, int columns) {
    Graph.Builder graph = nodes(rows * columns);
    for (int node = 0; node < rows * columns; node++) {
      graph
          .edge(node, node % columns == 0 ? node : node - 1)
          .edge(node, node < columns ? node : node - columns);
    }
    return placed(graph.build(), node -> node % columns, node -> -Math.floorDiv(node, columns));
  }

  private static GraphFile ring(int rim, boolean hub) {
    Graph.Builder graph = nodes(hub ? rim + 1 : rim);
    for (int node = 0; node < rim; node++) {
      graph.edge(node, (node + 1) % rim).edge(node, hub ? rim : node);
    }
    return around(graph.build(), rim, node -> node < rim ? 1 : 0);
  }

  private static GraphFile hypercube(int dimension) {
    Graph.Builder graph = nodes(1 << dimension);
    for (int node = 0; node < 1 << dimension; node++) {
      for (int bits = node; bits != 0; bits &= bits - 1) {
        graph.edge(node, node ^ Integer.lowestOneBit(bits));
      }
    }
    return unplaced(graph.build());
  }

  private static GraphFile petersen() {
    Graph.Builder graph = nodes(10);
    for (int node = 0; node < 5; node++) {
      graph.edge(node, (node + 1) % 5).edge(node, node + 5).edge(node + 5, (node + 2) % 5 + 5);
    }
    return around(graph.build(), 5, node -> node < 5 ? 2 : 1);
  }

  /** Skips from edge to edge, so that sparse graphs cost their edges. The sequence is fixed. */
  private static GraphFile random(int size, double probability, long seed) {
    if (probability * size * (size - 1) / 2 > Limits.EDGES) {
      throw new IllegalArgumentException(
          "it would have more than the limit of " + Words.count(Limits.EDGES, "edge"));
    }
    Random random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    Graph.Builder graph = nodes(size);
    long other = -1;
    for (int node = 1; node < size && probability > 0; ) {
      other +=
          1
              + (long)
                  Math.min(
                      1e15,
                      StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-probability));
      while (node < size && other >= node) {
        other -= node++;
      }
      if (node < size) {
        graph.edge(node, (int) other);
      }
    }
    return unplaced(graph.build());
  }
}
