package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the heaviest clique over every position of the line, in one sweep of O(n log n).
 *
 * <p>Draw each transmission as the box [left, head] by [head, right]. A clique is the boxes that
 * one falling staircase meets. The sweep colours as {@link Trapezoids#colouring} does, with a
 * weight counting as so many copies; the staircase is traced back along the places where the free
 * rounds ran out. This is the weighted clique of Erlebach et al., Theorem 2.6.
 */
public final class TrapezoidCliques {
  private final Trapezoids arrows;
  private final long[] load;

  /** For each transmission, the highest right end below its head that still had a free round. */
  private final int[] spare;

  /** For each position, how many transmissions have opened, and how far right those reach. */
  private final int[] opened;

  private final int[] reach;

  /** Sweeps with weights of at least 0. */
  public TrapezoidCliques(Trapezoids arrows, long[] weights) {
    this.arrows = arrows;
    load = new long[arrows.width];
    spare = new int[arrows.size()];
    opened = new int[arrows.width];
    reach = new int[arrows.width];
    long[] free = new long[arrows.width];
    RankSet ends = new RankSet(arrows.width);
    long busy = 0;
    int open = 0;
    int closed = 0;
    int furthest = -1;
    for (int at = 0; at < arrows.width; at++) {
      for (; open < spare.length && arrows.left[arrows.opening[open]] == at; open++) {
        int arrow = arrows.opening[open];
        long wanted = weights[arrow];
        int end = ends.below(arrows.head[arrow]);
        while (end >= 0 && wanted > 0) {
          long taken = Math.min(wanted, free[end]);
          wanted -= taken;
          free[end] -= taken;
          busy -= end >= at ? taken : 0;
          if (free[end] == 0) {
            ends.remove(end);
            end = ends.below(end);
          }
        }
        spare[arrow] = end;
        busy += weights[arrow];
        furthest = Math.max(furthest, arrows.right[arrow]);
      }
      load[at] = busy;
      opened[at] = open;
      reach[at] = furthest;
      for (; closed < spare.length && arrows.head[arrows.closing[closed]] == at; closed++) {
        int arrow = arrows.closing[closed];
        if (weights[arrow] > 0) {
          free[arrows.right[arrow]] += weights[arrow];
          ends.add(arrows.right[arrow]);
        }
      }
      busy -= free[at];
    }
  }

  /** Returns the weight of the heaviest clique whose members all block this position. */
  long load(int position) {
    return load[position];
  }

  /** Returns the position with the most load, from the first given up to but without the second. */
  int peak(int from, int to) {
    int peak = from;
    for (int at = from + 1; at < to; at++) {
      peak = load[at] > load[peak] ? at : peak;
    }
    return peak;
  }

  /** Returns a heaviest clique. */
  public int[] heaviest() {
    return over(peak(0, arrows.width));
  }

  /** Returns a clique that has the position's load. */
  int[] over(int position) {
    IntArrayList clique = new IntArrayList();
    // The staircase's height at each position, going left from the given one.
    IntArrayList heights = new IntArrayList();
    int height = position;
    for (int at = position; at >= 0 && reach[at] >= position; at--) {
      heights.add(height);
      for (int open = opened[at] - 1; open >= (at == 0 ? 0 : opened[at - 1]); open--) {
        int arrow = arrows.opening[open];
        int head = arrows.head[arrow];
        if (height < head && spare[arrow] < height) {
          height = head;
        }
        if (height >= head && heights.getInt(Math.max(0, position - head)) <= arrows.right[arrow]) {
          clique.add(arrow);
        }
      }
    }
    return clique.toIntArray();
  }
}
