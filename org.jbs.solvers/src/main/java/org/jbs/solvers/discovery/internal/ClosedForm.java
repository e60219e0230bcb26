package org.jbs.solvers.discovery.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * The optimum of a graph of a known family, which is recognised by its structure, whatever its
 * nodes are called. Linear time. Sources: Lemmas 4.13 to 4.17, of which the last holds only for
 * grids that are not paths.
 */
record ClosedForm(Queries queries, String reason) {
  static final String METHOD = "closed-form";

  static Optional<ClosedForm> of(Topology topology) {
    if (topology.pinned.length > 0) {
      return Optional.empty();
    }
    Adjacency graph = topology.adjacency;
    int size = graph.size();
    long edges = topology.graph.edgeCount();
    if (size < 2) {
      return found("the graph has no pair of nodes to confirm");
    }
    if (edges == size - 1) {
      return tree(topology);
    }
    if (edges == (long) size * (size - 1) / 2) {
      return found(
          "in a complete graph all nodes but one need a query",
          IntStream.range(0, size - 1).toArray());
    }
    if (IntStream.range(0, size).allMatch(node -> graph.degree(node) == 2)) {
      return cycle(topology);
    }
    return grid(topology).or(() -> topology.byLayers ? Optional.empty() : hypercube(topology));
  }

  Bound bound() {
    return new Bound(
        Rational.of(queries.nodes().size()), reason, Certificate.of(METHOD, List.of()));
  }

  private static Optional<ClosedForm> found(String reason, int... queries) {
    return Optional.of(
        new ClosedForm(Queries.of(Arrays.stream(queries).sorted().toArray()), reason));
  }

  private static Optional<ClosedForm> tree(Topology topology) {
    int[] queries =
        TreeQueries.of(
            topology.adjacency, topology.byLayers ? QueryModel.LAYERS : QueryModel.DISTANCES);
    String legs = "in a tree, of the legs that meet at one node all but one need a query";
    return found(
        queries.length == 1
            ? "nothing is known without a query"
            : topology.byLayers
                ? legs
                : legs + ", and of two such nodes that are joined one needs it on every leg",
        queries);
  }

  private static Optional<ClosedForm> cycle(Topology topology) {
    int[] beside = topology.adjacency.neighbours(0);
    if (topology.byLayers) {
      return found(CountingBounds.NO_PATH, 0, beside[0]);
    }
    return topology.size() > 6 ? found(CountingBounds.NO_PATH, beside) : Optional.empty();
  }

  private static Optional<ClosedForm> hypercube(Topology topology) {
    Adjacency graph = topology.adjacency;
    int dimension = graph.degree(0);
    if (dimension > 30 || graph.size() != 1 << dimension) {
      return Optional.empty();
    }
    int[] depths = new int[graph.size()];
    Arrays.fill(depths, -1);
    int[] labels = new int[graph.size()];
    for (int axis = 0; axis < dimension; axis++) {
      labels[graph.neighbours(0)[axis]] = 1 << axis;
    }
    for (int node : graph.explore(0, depths)) {
      for (int neighbour : graph.neighbours(node)) {
        labels[node] |= depths[neighbour] < depths[node] ? labels[neighbour] : 0;
      }
    }
    boolean isCube =
        Arrays.stream(labels).distinct().count() == graph.size()
            && IntStream.range(0, graph.size())
                .allMatch(
                    node ->
                        graph.degree(node) == dimension
                            && Arrays.stream(graph.neighbours(node))
                                .allMatch(
                                    other -> Integer.bitCount(labels[node] ^ labels[other]) == 1));
    return isCube
        ? found(
            "in a hypercube every edge needs a query at one of its ends",
            IntStream.range(0, graph.size()).filter(node -> depths[node] % 2 == 0).toArray())
        : Optional.empty();
  }

  private static Optional<ClosedForm> grid(Topology topology) {
    int[][] cells = cells(topology);
    if (cells.length == 0) {
      return Optional.empty();
    }
    int rows = cells.length;
    int columns = cells[0].length;
    if (topology.byLayers) {
      return found(CountingBounds.NO_PATH, cells[0][0], cells[0][columns - 1]);
    }
    if (rows == columns && rows < 4) {
      return Optional.empty();
    }
    int last = columns - 1;
    int[] rowOf = new int[columns];
    Arrays.setAll(rowOf, column -> column == last ? 0 : Math.min(column, rows - 1));
    if (rows == columns) {
      rowOf[0] = last - 1;
      rowOf[1] = 0;
      rowOf[last - 1] = last;
      rowOf[last] = 1;
    }
    return found(
        "in a grid every row and every column needs a query",
        IntStream.range(0, columns).map(column -> cells[rowOf[column]][column]).toArray());
  }

  /**
   * Returns the nodes by row and column, with no more rows than columns; nothing if the graph is no
   * grid.
   */
  private static int[][] cells(Topology topology) {
    Adjacency graph = topology.adjacency;
    int[] corners =
        IntStream.range(0, graph.size()).filter(node -> graph.degree(node) == 2).toArray();
    if (corners.length != 4) {
      return new int[0][];
    }
    char[] fromTop = topology.hops.from(corners[0]);
    int bottom =
        Arrays.stream(corners)
            .skip(1)
            .boxed()
            .min(Comparator.comparingInt(node -> fromTop[node]))
            .orElseThrow();
    char[] fromBottom = topology.hops.from(bottom);
    int rows = fromTop[bottom] + 1;
    int columns = graph.size() / rows;
    if (rows * columns != graph.size()
        || topology.graph.edgeCount() != 2 * graph.size() - rows - columns) {
      return new int[0][];
    }
    IntUnaryOperator row = node -> (fromTop[node] - fromBottom[node] + rows - 1) / 2;
    IntUnaryOperator column = node -> fromTop[node] - row.applyAsInt(node);
    int[][] cells = new int[rows][columns];
    BitSet taken = new BitSet();
    for (int node = 0; node < graph.size(); node++) {
      int down = row.applyAsInt(node);
      int across = column.applyAsInt(node);
      if (across >= columns
          || taken.get(down * columns + across)
          || Arrays.stream(graph.neighbours(node))
              .anyMatch(
                  other ->
                      Math.abs(row.applyAsInt(other) - down)
                              + Math.abs(column.applyAsInt(other) - across)
                          != 1)) {
        return new int[0][];
      }
      taken.set(down * columns + across);
      cells[down][across] = node;
    }
    return cells;
  }
}
