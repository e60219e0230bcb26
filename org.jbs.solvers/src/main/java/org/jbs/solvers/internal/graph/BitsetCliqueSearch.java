package org.jbs.solvers.internal.graph;

import java.util.Arrays;
import org.jbs.solvers.internal.run.Budget;

/**
 * Branch and bound for the heaviest clique of a small graph, or of its complement.
 *
 * <p>The bound covers the candidates by independent sets and splits a node's weight among them.
 * Exponential time and quadratic space. Works best when the best connected nodes come first.
 */
public final class BitsetCliqueSearch {
  /** The most nodes for which the bit matrix and the depth of the recursion are safe. */
  public static final int MAX_NODES = 2000;

  private final long[][] rows;
  private final long[] weights;
  private final Budget budget;
  private final long[] residual;
  private final long[] uncovered;
  private final long[] open;
  private final int[] members;
  private final int[] path;
  private int[] best = {};
  private long record;

  private BitsetCliqueSearch(Adjacency graph, boolean complement, long[] weights, Budget budget) {
    int size = graph.size();
    this.weights = weights;
    this.budget = budget;
    uncovered = new long[(size + 63) / 64];
    open = uncovered.clone();
    residual = new long[size];
    members = new int[size];
    path = new int[size];
    rows = new long[size][];
    long[] all = weighty();
    for (int node = 0; node < size; node++) {
      rows[node] = complement ? all.clone() : new long[all.length];
      rows[node][node >> 6] &= ~(1L << node);
      for (int neighbour : graph.neighbours(node)) {
        long bit = 1L << neighbour;
        long word = rows[node][neighbour >> 6];
        rows[node][neighbour >> 6] = complement ? word & ~bit : word | bit;
      }
    }
    budget.spend(graph.volume());
  }

  /** Returns the heaviest clique that outweighs the floor; the empty set if none was found. */
  public static HeavySet clique(Adjacency graph, long[] weights, long floor, Budget budget) {
    return new BitsetCliqueSearch(graph, false, weights, budget).above(floor);
  }

  /** Does for independent sets what {@link #clique} does for cliques. */
  public static HeavySet independentSet(
      Adjacency graph, long[] weights, long floor, Budget budget) {
    return new BitsetCliqueSearch(graph, true, weights, budget).above(floor);
  }

  private HeavySet above(long floor) {
    record = floor;
    boolean finished = expand(weighty(), 0, 0);
    return new HeavySet(best, weights, finished);
  }

  private long[] weighty() {
    long[] set = new long[open.length];
    for (int node = 0; node < weights.length; node++) {
      set[node >> 6] |= weights[node] > 0 ? 1L << node : 0;
    }
    return set;
  }

  private boolean expand(long[] candidates, int depth, long weight) {
    if (weight > record) {
      record = weight;
      best = Arrays.copyOf(path, depth);
    }
    int count = 0;
    for (int word = 0; word < candidates.length; word++) {
      for (long bits = candidates[word]; bits != 0; bits &= bits - 1) {
        int node = word << 6 | Long.numberOfTrailingZeros(bits);
        residual[node] = weights[node];
        count++;
      }
    }
    int[] order = new int[count];
    long[] bounds = new long[count];
    if (!cover(candidates, order, bounds)) {
      return false;
    }
    for (int place = count - 1; place >= 0 && weight + bounds[place] > record; place--) {
      int node = order[place];
      candidates[node >> 6] &= ~(1L << node);
      long[] common = new long[candidates.length];
      for (int word = 0; word < common.length; word++) {
        common[word] = candidates[word] & rows[node][word];
      }
      path[depth] = node;
      if (!expand(common, depth + 1, weight + weights[node])) {
        return false;
      }
    }
    return true;
  }

  /** Orders the candidates so that no clique among the first i + 1 outweighs {@code bounds[i]}. */
  private boolean cover(long[] candidates, int[] order, long[] bounds) {
    int words = candidates.length;
    System.arraycopy(candidates, 0, uncovered, 0, words);
    long total = 0;
    long steps = 8;
    for (int covered = 0; covered < order.length; ) {
      System.arraycopy(uncovered, 0, open, 0, words);
      int count = 0;
      long least = Long.MAX_VALUE;
      for (int word = 0; word < words; word++) {
        while (open[word] != 0) {
          int node = word << 6 | Long.numberOfTrailingZeros(open[word]);
          open[word] &= open[word] - 1;
          members[count++] = node;
          least = Math.min(least, residual[node]);
          long[] row = rows[node];
          for (int later = word; later < words; later++) {
            open[later] &= ~row[later];
          }
        }
      }
      total += least;
      steps += count * (3L + words / 3);
      for (int member = 0; member < count; member++) {
        int node = members[member];
        residual[node] -= least;
        if (residual[node] == 0) {
          uncovered[node >> 6] &= ~(1L << node);
          order[covered] = node;
          bounds[covered++] = total;
        }
      }
    }
    return order.length == 0 || budget.spend(steps);
  }
}
