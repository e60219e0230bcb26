package org.jbs.solvers.colouring.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.GreedyColouring;

/** The pairs of nodes that need different colours. */
public final class Conflicts {
  /** The most pairs that distance 2 may give. */
  public static final long MAX_PAIRS = 30_000_000;

  private static final int MAX_MATRIX_NODES = 8192;

  private Conflicts() {}

  /** Returns an upper bound on the pairs at distance 1 or 2, in linear time. */
  public static long pairsWithinTwoHops(Graph graph) {
    long paths =
        IntStream.range(0, graph.size())
            .mapToLong(node -> (long) graph.degree(node) * graph.degree(node))
            .sum();
    return Math.min(paths, (long) graph.size() * graph.size()) / 2;
  }

  static Adjacency of(ColouringInstance instance) {
    Adjacency graph = Adjacency.of(instance.graph());
    if (instance.distance() == 1) {
      return graph;
    }
    return new Adjacency(
        graph.size() <= MAX_MATRIX_NODES ? squareByMatrix(graph) : squareByLists(graph));
  }

  /** Returns the conflicts among a few nodes, which are numbered by their places. */
  static Adjacency among(ColouringInstance instance, int[] nodes) {
    return new Adjacency(
        Arrays.stream(nodes)
            .mapToObj(
                node ->
                    IntStream.range(0, nodes.length)
                        .filter(place -> conflict(instance, node, nodes[place]))
                        .toArray())
            .toArray(int[][]::new));
  }

  static boolean conflict(ColouringInstance instance, int node, int other) {
    Graph graph = instance.graph();
    if (node == other || instance.distance() == 1 || graph.adjacent(node, other)) {
      return graph.adjacent(node, other);
    }
    int quieter = graph.degree(node) < graph.degree(other) ? node : other;
    int busier = node + other - quieter;
    for (int rank = 0; rank < graph.degree(quieter); rank++) {
      if (graph.adjacent(busier, graph.neighbour(quieter, rank))) {
        return true;
      }
    }
    return false;
  }

  private static int[][] squareByMatrix(Adjacency graph) {
    BitSet[] rows = new BitSet[graph.size()];
    for (int node = 0; node < rows.length; node++) {
      rows[node] = new BitSet();
      Arrays.stream(graph.neighbours(node)).forEach(rows[node]::set);
    }
    int[][] lists = new int[rows.length][];
    for (int node = 0; node < rows.length; node++) {
      BitSet near = (BitSet) rows[node].clone();
      for (int neighbour : graph.neighbours(node)) {
        near.or(rows[neighbour]);
      }
      near.clear(node);
      lists[node] = near.stream().toArray();
    }
    return lists;
  }

  private static int[][] squareByLists(Adjacency graph) {
    int[][] lists = new int[graph.size()][];
    int[] seenFrom = GreedyColouring.blank(graph.size());
    IntArrayList near = new IntArrayList();
    for (int node = 0; node < lists.length; node++) {
      near.clear();
      seenFrom[node] = node;
      for (int neighbour : graph.neighbours(node)) {
        seenFrom[neighbour] = node;
        near.add(neighbour);
      }
      for (int neighbour : graph.neighbours(node)) {
        for (int second : graph.neighbours(neighbour)) {
          if (seenFrom[second] != node) {
            seenFrom[second] = node;
            near.add(second);
          }
        }
      }
      lists[node] = near.toIntArray();
    }
    return lists;
  }
}
