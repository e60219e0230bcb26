package org.jbs.solvers.scheduling.internal.proof;

import java.util.Arrays;
import org.jbs.solvers.internal.run.Budget;

/**
 * The options of some needs of a window, numbered in the order of a sweep, with their conflicts as
 * bit sets. An option here is called an arc, and a need is known by its position in the sweep.
 */
final class Sweep {
  final int[] needs;
  final int words;

  /** For a position, and one past the last: its first arc. */
  final int[] firstArc;

  final int[] positionOf;

  /** For an arc: the arcs of later positions that can share a round with it. */
  final long[][] compatible;

  Sweep(Window window, int[] needs, Budget budget) {
    this.needs = needs;
    firstArc = new int[needs.length + 1];
    for (int position = 0; position < needs.length; position++) {
      firstArc[position + 1] = firstArc[position] + Long.bitCount(window.options(needs[position]));
    }
    int arcs = firstArc[needs.length];
    words = arcs / Long.SIZE + 2;
    positionOf = new int[arcs];
    compatible = new long[arcs][words];
    for (int position = 0; position < needs.length; position++) {
      Arrays.fill(positionOf, firstArc[position], firstArc[position + 1], position);
      findCompatible(window, position);
    }
    budget.spend(4L * arcs * needs.length);
  }

  static boolean holds(long[] arcs, int arc) {
    return (arcs[arc >> 6] >>> arc & 1) != 0;
  }

  void add(long[] arcs, int position) {
    for (int arc = firstArc[position]; arc < firstArc[position + 1]; arc++) {
      arcs[arc >> 6] |= 1L << arc;
    }
  }

  void remove(long[] arcs, int position) {
    for (int arc = firstArc[position]; arc < firstArc[position + 1]; arc++) {
      arcs[arc >> 6] &= ~(1L << arc);
    }
  }

  private void findCompatible(Window window, int position) {
    int need = needs[position];
    for (int later = position + 1; later < needs.length; later++) {
      long theirs = window.sparedBy[need][needs[later]];
      int first = firstArc[later];
      for (long own = window.sparing[need][needs[later]]; own != 0; own &= own - 1) {
        long[] arcs = compatible[firstArc[position] + Long.numberOfTrailingZeros(own)];
        arcs[first >> 6] |= theirs << first;
        arcs[(first >> 6) + 1] |= theirs >>> 1 >>> ~first;
      }
    }
  }
}
