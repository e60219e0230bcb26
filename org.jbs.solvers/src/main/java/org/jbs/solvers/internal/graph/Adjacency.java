package org.jbs.solvers.internal.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;

/** The bare neighbour lists of a simple graph, for hot loops. The lists must not be changed. */
public final class Adjacency {
  private final int[][] lists;
  private final long arcs;

  /** Takes symmetric lists, in any order, without copying them. */
  public Adjacency(int[][] lists) {
    this.lists = lists;
    arcs = Arrays.stream(lists).mapToLong(list -> list.length).sum();
  }

  public static Adjacency of(Graph graph) {
    return new Adjacency(
        IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new));
  }

  public int size() {
    return lists.length;
  }

  /** Returns the nodes plus twice the edges: the steps of one pass over the graph. */
  public long volume() {
    return lists.length + arcs;
  }

  public int[] neighbours(int node) {
    return lists[node];
  }

  public int degree(int node) {
    return lists[node].length;
  }

  /** Returns the subgraph on distinct nodes, whose node i is {@code nodes[i]}. */
  public Adjacency induced(int[] nodes) {
    IntUnaryOperator placeOf = places(nodes);
    int[][] kept = new int[nodes.length][];
    int[] buffer = new int[nodes.length];
    for (int place = 0; place < nodes.length; place++) {
      int count = 0;
      for (int neighbour : lists[nodes[place]]) {
        int other = placeOf.applyAsInt(neighbour);
        if (other >= 0) {
          buffer[count++] = other;
        }
      }
      kept[place] = Arrays.copyOf(buffer, count);
    }
    return new Adjacency(kept);
  }

  /** Returns a function from a node to its place among the given ones, or -1. */
  public IntUnaryOperator places(int[] nodes) {
    if (nodes.length < size() / 64) {
      Int2IntOpenHashMap table =
          new Int2IntOpenHashMap(nodes, IntStream.range(0, nodes.length).toArray());
      table.defaultReturnValue(-1);
      return table::get;
    }
    int[] ranks = new int[size()];
    for (int place = 0; place < nodes.length; place++) {
      ranks[nodes[place]] = place + 1;
    }
    return node -> ranks[node] - 1;
  }

  /** Returns the connected components, each in breadth-first order. */
  public List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    for (int root = 0; root < size(); root++) {
      if (hops[root] < 0) {
        components.add(explore(root, hops));
      }
    }
    return components;
  }

  /**
   * Searches breadth first through the nodes whose entry of {@code hops} is negative, enters their
   * distance from the root there, and returns them in order.
   */
  public int[] explore(int root, int[] hops) {
    IntArrayList queue = IntArrayList.of(root);
    hops[root] = 0;
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.getInt(head);
      for (int neighbour : lists[node]) {
        if (hops[neighbour] < 0) {
          hops[neighbour] = hops[node] + 1;
          queue.add(neighbour);
        }
      }
    }
    return queue.toIntArray();
  }
}
