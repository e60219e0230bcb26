package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the heaviest round that ends in each transmission, in one sweep of O(n log n).
 *
 * <p>A round is a chain in the order "lies wholly left of". This gives the weighted independent set
 * and the clique cover of Erlebach et al., Theorem 2.6.
 */
public final class TrapezoidChains {
  private final long[] total;
  private final int[] before;
  private int last = -1;

  /** Sweeps with weights of at least 0. */
  public TrapezoidChains(Trapezoids arrows, long[] weights) {
    total = new long[arrows.size()];
    before = new int[arrows.size()];
    // A Fenwick tree over right ends that holds the closed transmission with the best total.
    int[] tree = new int[arrows.width + 1];
    Arrays.fill(tree, -1);
    int closed = 0;
    for (int arrow : arrows.opening) {
      while (arrows.head[arrows.closing[closed]] < arrows.left[arrow]) {
        int done = arrows.closing[closed++];
        for (int node = arrows.right[done] + 1; node < tree.length; node += node & -node) {
          tree[node] = heavier(tree[node], done);
        }
      }
      int best = -1;
      for (int node = arrows.head[arrow]; node > 0; node -= node & -node) {
        best = heavier(best, tree[node]);
      }
      before[arrow] = best;
      total[arrow] = weights[arrow] + totalOf(best);
      last = heavier(last, arrow);
    }
  }

  /**
   * Returns a clique, from 0, for each transmission, using the fewest cliques: those in which
   * longest chains of the same length end cannot follow each other.
   */
  public static int[] cliqueCover(Trapezoids arrows) {
    long[] lengths = new TrapezoidChains(arrows, arrows.unitWeights()).total;
    return Arrays.stream(lengths).mapToInt(length -> (int) length - 1).toArray();
  }

  /** Returns the most weight that one round can hold. */
  long weight() {
    return totalOf(last);
  }

  /** Returns a heaviest independent set, from right to left. */
  public int[] heaviest() {
    return IntStream.iterate(last, arrow -> arrow >= 0, arrow -> before[arrow]).toArray();
  }

  private int heavier(int known, int candidate) {
    return totalOf(candidate) > totalOf(known) ? candidate : known;
  }

  private long totalOf(int arrow) {
    return arrow < 0 ? 0 : total[arrow];
  }
}
