package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Gives each terminal in turn the lowest interval that is still free, in O(m log n).
 *
 * <p>In the order of the starts of a valid allocation, it moves no terminal up. So some order gives
 * an optimum, and the order of any allocation gives one that is no wider.
 */
final class FirstFit {
  static final long UNPLACED = -1;

  private static final int POLL_INTERVAL = 256;

  /** Up to so many neighbours, sorting costs less than fetching them. */
  private static final int CROWDED = 64;

  private FirstFit() {}

  /** Places large demands first, and among equal ones those with the most demand around them. */
  static long[] widestFirst(Band band, BooleanSupplier hurry) {
    long[] load = new long[band.size()];
    Arrays.setAll(
        load, terminal -> Arrays.stream(band.neighbours(terminal)).mapToLong(band::demand).sum());
    int[] order = band.terminals();
    IntArrays.mergeSort(
        order,
        (one, other) ->
            band.demand(one) == band.demand(other)
                ? Long.compare(load[other], load[one])
                : Long.compare(band.demand(other), band.demand(one)));
    return complete(band, order, blank(band), hurry);
  }

  /** Places the terminals by ascending key. */
  static long[] byKey(Band band, long[] keys, BooleanSupplier hurry) {
    return complete(band, band.sortedBy(keys), blank(band), hurry);
  }

  static long[] blank(Band band) {
    long[] starts = new long[band.size()];
    Arrays.fill(starts, UNPLACED);
    return starts;
  }

  /**
   * Places further terminals around those that have a start.
   *
   * @param hurry once it is true, crowded terminals go above their neighbours, which needs no
   *     sorting
   */
  static long[] complete(Band band, int[] order, long[] starts, BooleanSupplier hurry) {
    int most = Arrays.stream(order).map(band.graph()::degree).max().orElse(0);
    long[] firstBlocked = new long[most];
    long[] firstFree = new long[most];
    boolean hurried = false;
    for (int rank = 0; rank < order.length; rank++) {
      int terminal = order[rank];
      hurried |= rank % POLL_INTERVAL == POLL_INTERVAL - 1 && hurry.getAsBoolean();
      int count = 0;
      long top = 0;
      for (int other : band.neighbours(terminal)) {
        if (starts[other] != UNPLACED) {
          firstBlocked[count] = starts[other] - band.lag(terminal, other) + 1;
          firstFree[count] = starts[other] + band.lag(other, terminal);
          top = Math.max(top, firstFree[count++]);
        }
      }
      starts[terminal] =
          hurried && count > CROWDED ? top : lowestFree(firstBlocked, firstFree, count);
    }
    return starts;
  }

  /** A start is free when as many ranges have ended as have begun, so the ends sort separately. */
  private static long lowestFree(long[] firstBlocked, long[] firstFree, int count) {
    Arrays.sort(firstBlocked, 0, count);
    Arrays.sort(firstFree, 0, count);
    long start = 0;
    for (int range = 0; range < count && firstBlocked[range] <= start; range++) {
      start = firstFree[range];
    }
    return start;
  }
}
