package org.jbs.solvers.discovery.internal;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/** The distances in a connected graph, found row by row as they are asked for. Thread-safe. */
public final class Hops {
  private static final long CACHED_ENTRIES = 100_000_000;

  private final Adjacency graph;
  private final AtomicReferenceArray<char @Nullable []> rows;
  private final AtomicLong cached = new AtomicLong();

  public Hops(Adjacency graph) {
    this.graph = graph;
    rows = new AtomicReferenceArray<>(graph.size());
  }

  /** Returns the distance from a node to each node. The row must not be changed. */
  public char[] from(int node) {
    char[] row = rows.get(node);
    if (row == null) {
      row = search(graph, node);
      if (cached.addAndGet(row.length) <= CACHED_ENTRIES) {
        rows.set(node, row);
      }
    }
    return row;
  }

  /** Returns the greatest distance in a row. */
  public static int depth(char[] row) {
    int depth = 0;
    for (char distance : row) {
      depth = Math.max(depth, distance);
    }
    return depth;
  }

  /** Returns the steps that finding rows has taken so far. */
  long work() {
    return cached.get() / Math.max(1, graph.size()) * graph.volume();
  }

  public static char[] search(Adjacency graph, int root) {
    char[] row = new char[graph.size()];
    int[] queue = new int[graph.size()];
    queue[0] = root;
    for (int head = 0, tail = 1; tail < queue.length; head++) {
      int node = queue[head];
      char next = (char) (row[node] + 1);
      for (int neighbour : graph.neighbours(node)) {
        if (row[neighbour] == 0 && neighbour != root) {
          row[neighbour] = next;
          queue[tail++] = neighbour;
        }
      }
    }
    return row;
  }
}
