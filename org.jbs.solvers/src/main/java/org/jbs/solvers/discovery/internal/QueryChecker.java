package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Violation;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;

/** Checks queries against the definition of their model, with nothing that the solvers use. */
final class QueryChecker {
  private final Graph graph;
  private final List<Integer> queries;

  /** The nodes without a query. A pair with a queried end is confirmed in both models. */
  private final int[] rest;

  private final Waves waves;

  private QueryChecker(Graph graph, List<Integer> queries, BitSet queried) {
    this.graph = graph;
    this.queries = queries;
    rest = IntStream.range(0, graph.size()).filter(node -> !queried.get(node)).toArray();
    waves = new Waves(graph, queries);
  }

  static List<Violation> check(DiscoveryInstance instance, Queries answer) {
    Graph graph = instance.graph();
    BitSet queried = new BitSet();
    for (int node : answer.nodes()) {
      if (node < 0 || node >= graph.size()) {
        return List.of(Violation.of("the graph has no node " + node));
      }
      if (queried.get(node)) {
        return List.of(Violation.of(graph.name(node) + " is queried twice", graph.name(node)));
      }
      queried.set(node);
    }
    QueryChecker checker = new QueryChecker(graph, answer.nodes(), queried);
    return instance.model() == QueryModel.LAYERS ? checker.byLayers() : checker.byDistances();
  }

  private List<Violation> byLayers() {
    int[] alike = rest.clone();
    int[] labels = new int[graph.size()];
    Arrays.fill(labels, rest.length == 0 ? 0 : rest[0]);
    while (alike.length > 1 && waves.next()) {
      alike = relabel(alike, labels);
    }
    if (alike.length < 2) {
      return List.of();
    }
    int node = alike[0];
    int other =
        Arrays.stream(alike)
            .skip(1)
            .filter(next -> labels[next] == labels[node])
            .findFirst()
            .orElseThrow();
    return open(node, other, "both are equally far from every query");
  }

  /** Labels nodes by the first that is like them so far, and returns those that are not alone. */
  private int[] relabel(int[] nodes, int[] labels) {
    Int2IntOpenHashMap firstWith = new Int2IntOpenHashMap();
    BitSet shared = new BitSet();
    for (int node : nodes) {
      int first = labels[node];
      if (waves.distance(node) != waves.distance(first)) {
        labels[node] = firstWith.computeIfAbsent(first << 16 | waves.distance(node), key -> node);
      }
      if (labels[node] != node) {
        shared.set(labels[node]);
      }
    }
    return Arrays.stream(nodes).filter(node -> shared.get(labels[node])).toArray();
  }

  private List<Violation> byDistances() {
    // Both hold, for each place in rest, the earlier places with which it makes an open pair.
    BitSet[] nonEdges = new BitSet[rest.length];
    IntArrayList[] edges = new IntArrayList[rest.length];
    for (int place = 0; place < rest.length; place++) {
      nonEdges[place] = new BitSet(place);
      nonEdges[place].set(0, place);
      edges[place] = new IntArrayList();
      for (int neighbour : graph.neighbours(rest[place])) {
        int earlier = Arrays.binarySearch(rest, 0, place, neighbour);
        if (earlier >= 0) {
          nonEdges[place].clear(earlier);
          edges[place].add(earlier);
        }
      }
    }
    IntPredicate isOpen = place -> !nonEdges[place].isEmpty() || !edges[place].isEmpty();
    int[] open = IntStream.range(0, rest.length).filter(isOpen).toArray();
    while (open.length > 0 && waves.next()) {
      BitSet[] within = withinOneLayer();
      for (int place : open) {
        nonEdges[place].and(within[waves.distance(rest[place])]);
        edges[place].removeIf((int earlier) -> isWitnessed(rest[place], rest[earlier]));
      }
      open = Arrays.stream(open).filter(isOpen).toArray();
    }
    if (open.length == 0) {
      return List.of();
    }
    int place = open[0];
    return nonEdges[place].isEmpty()
        ? open(
            rest[edges[place].getInt(0)],
            rest[place],
            "no query has it as the only way from one end to the other's layer")
        : open(
            rest[nonEdges[place].nextSetBit(0)],
            rest[place],
            "their distances from every query differ by at most 1");
  }

  private boolean isWitnessed(int node, int other) {
    return waves.distance(node) != waves.distance(other)
        && !waves.hasSeveralParents(waves.distance(node) > waves.distance(other) ? node : other);
  }

  private BitSet[] withinOneLayer() {
    BitSet[] within = new BitSet[Arrays.stream(rest).map(waves::distance).max().orElseThrow() + 2];
    Arrays.setAll(within, layer -> new BitSet());
    for (int place = rest.length - 1; place >= 0; place--) {
      int layer = waves.distance(rest[place]);
      within[layer - 1].set(place);
      within[layer].set(place);
      within[layer + 1].set(place);
    }
    return within;
  }

  private List<Violation> open(int node, int other, String cause) {
    String first = graph.name(node);
    String second = graph.name(other);
    String pair =
        graph.adjacent(node, other) ? "the edge %s -- %s" : "that %s and %s are not joined";
    return List.of(
        Violation.of(
            "the queries do not confirm "
                + pair.formatted(first, second)
                + ": "
                + (queries.isEmpty() ? "there are none" : cause),
            first,
            second));
  }
}
