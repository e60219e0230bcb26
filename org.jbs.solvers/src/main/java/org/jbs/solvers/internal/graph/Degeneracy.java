package org.jbs.solvers.internal.graph;

import java.util.stream.IntStream;

/**
 * The order in which nodes go when one of least degree is removed again and again.
 *
 * <p>Linear time, by Batagelj and Zaversnik's buckets, which treat all degrees up to the current
 * core number alike. No node has more later neighbours than its core number.
 */
public final class Degeneracy {
  private final int[] order;
  private final int[] rank;
  private final int[] core;

  public Degeneracy(Adjacency graph) {
    int size = graph.size();
    order = new int[size];
    rank = new int[size];
    core = IntStream.range(0, size).map(graph::degree).toArray();
    int[] bucketStart = new int[size + 1];
    for (int degree : core) {
      bucketStart[degree + 1]++;
    }
    for (int degree = 0; degree < size; degree++) {
      bucketStart[degree + 1] += bucketStart[degree];
    }
    int[] next = bucketStart.clone();
    for (int node = 0; node < size; node++) {
      rank[node] = next[core[node]]++;
      order[rank[node]] = node;
    }
    for (int place = 0; place < size; place++) {
      int node = order[place];
      for (int neighbour : graph.neighbours(node)) {
        if (core[neighbour] > core[node]) {
          int front = bucketStart[core[neighbour]--]++;
          int displaced = order[front];
          order[rank[neighbour]] = displaced;
          rank[displaced] = rank[neighbour];
          order[front] = neighbour;
          rank[neighbour] = front;
        }
      }
    }
  }

  /** Returns a node's place in the order of removal. */
  public int rank(int node) {
    return rank[node];
  }

  /** Returns the largest subgraph whose degrees are all at least k, the last removed node first. */
  public int[] core(int k) {
    return IntStream.range(0, order.length)
        .map(place -> order[order.length - 1 - place])
        .takeWhile(node -> core[node] >= k)
        .toArray();
  }
}
