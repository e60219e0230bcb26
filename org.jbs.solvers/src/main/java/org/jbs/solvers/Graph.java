package org.jbs.solvers;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jbs.solvers.internal.NumberedNames;

/** A simple undirected graph with named, weighted nodes, numbered from 0. Immutable. */
public final class Graph {
  private final List<String> names;
  private final Decimals weights;
  private final int[] firstArc;
  private final int[] heads;

  private Graph(List<String> names, Decimals weights, int[] firstArc, int[] heads) {
    if (names.size() != weights.size()) {
      throw new IllegalArgumentException(
          weights.size() + " weights for " + names.size() + " nodes");
    }
    this.names = names;
    this.weights = weights;
    this.firstArc = firstArc;
    this.heads = heads;
  }

  /** Starts a graph on these nodes, each of weight 1. */
  public static Builder builder(List<String> names) {
    return new Builder(NumberedNames.copyOf(names));
  }

  /** Returns the same nodes and edges with one new weight for each node. */
  public Graph withWeights(Decimals nodeWeights) {
    return new Graph(names, nodeWeights, firstArc, heads);
  }

  public int size() {
    return names.size();
  }

  public int edgeCount() {
    return heads.length / 2;
  }

  public List<String> names() {
    return names;
  }

  public String name(int node) {
    return names.get(node);
  }

  public Decimals weights() {
    return weights;
  }

  public int degree(int node) {
    return firstArc[node + 1] - firstArc[node];
  }

  /** Returns a node's neighbour of the given rank; neighbours ascend. */
  public int neighbour(int node, int rank) {
    return heads[firstArc[node] + rank];
  }

  /** Returns a fresh, ascending array. */
  public int[] neighbours(int node) {
    return Arrays.copyOfRange(heads, firstArc[node], firstArc[node + 1]);
  }

  /** Tells whether an edge joins two nodes, in time logarithmic in the degree. */
  public boolean adjacent(int node, int other) {
    return Arrays.binarySearch(heads, firstArc[node], firstArc[node + 1], other) >= 0;
  }

  /** Collects edges, dropping repeated ones and self-loops. */
  public static final class Builder {
    private final List<String> names;
    private final LongArrayList edges = new LongArrayList();

    private Builder(List<String> names) {
      this.names = names;
    }

    /** Joins two nodes, given by their places among the names. */
    public Builder edge(int node, int other) {
      Objects.checkIndex(node, names.size());
      Objects.checkIndex(other, names.size());
      if (node != other) {
        edges.add((long) Math.min(node, other) << 32 | Math.max(node, other));
      }
      return this;
    }

    public Graph build() {
      long[] sorted = edges.toLongArray();
      Arrays.sort(sorted);
      int count = 0;
      int[] firstArc = new int[names.size() + 1];
      for (long edge : sorted) {
        if (count == 0 || sorted[count - 1] != edge) {
          sorted[count++] = edge;
          firstArc[(int) (edge >>> 32) + 1]++;
          firstArc[(int) edge + 1]++;
        }
      }
      for (int node = 0; node < names.size(); node++) {
        firstArc[node + 1] += firstArc[node];
      }
      int[] next = firstArc.clone();
      int[] heads = new int[2 * count];
      for (int edge = 0; edge < count; edge++) {
        int low = (int) (sorted[edge] >>> 32);
        int high = (int) sorted[edge];
        heads[next[low]++] = high;
        heads[next[high]++] = low;
      }
      return new Graph(names, Decimals.filled(names.size(), 1), firstArc, heads);
    }
  }
}
