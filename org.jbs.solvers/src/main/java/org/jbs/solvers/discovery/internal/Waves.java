package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.Graph;

/**
 * The checker's breadth-first searches from each query in turn, run 64 at a time with a bit for
 * each.
 */
final class Waves {
  private final Graph graph;
  private final List<Integer> queries;
  private final int[][] distances;
  private final long[] severalParents;
  private int current = -1;

  Waves(Graph graph, List<Integer> queries) {
    this.graph = graph;
    this.queries = queries;
    distances = new int[Math.min(Long.SIZE, queries.size())][graph.size()];
    severalParents = new long[graph.size()];
  }

  /** Turns to the next query, and tells whether there is one. */
  boolean next() {
    if (++current % Long.SIZE == 0) {
      search(queries.subList(current, Math.min(queries.size(), current + Long.SIZE)));
    }
    return current < queries.size();
  }

  int distance(int node) {
    return distances[current % Long.SIZE][node];
  }

  /** Tells whether two or more neighbours of a node are nearer to the query. */
  boolean hasSeveralParents(int node) {
    return (severalParents[node] >>> current % Long.SIZE & 1) == 1;
  }

  private void search(List<Integer> batch) {
    long[] reached = new long[graph.size()];
    long[] leaving = new long[graph.size()];
    long[] arriving = new long[graph.size()];
    Arrays.fill(severalParents, 0);
    IntArrayList front = new IntArrayList(batch);
    for (int bit = 0; bit < batch.size(); bit++) {
      arriving[batch.get(bit)] = 1L << bit;
    }
    for (int distance = 0; !front.isEmpty(); distance++) {
      int[] nodes = front.toIntArray();
      front.clear();
      for (int node : nodes) {
        leaving[node] = arriving[node];
        reached[node] |= arriving[node];
        arriving[node] = 0;
        for (long bits = leaving[node]; bits != 0; bits &= bits - 1) {
          distances[Long.numberOfTrailingZeros(bits)][node] = distance;
        }
      }
      for (int node : nodes) {
        for (int rank = 0, degree = graph.degree(node); rank < degree; rank++) {
          int neighbour = graph.neighbour(node, rank);
          long fresh = leaving[node] & ~reached[neighbour];
          if (fresh != 0 && arriving[neighbour] == 0) {
            front.add(neighbour);
          }
          severalParents[neighbour] |= arriving[neighbour] & fresh;
          arriving[neighbour] |= fresh;
        }
      }
    }
  }
}
