package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds the start that the least weight of blocked ranges covers. For one thread. */
final class LoadProfile {
  /** Up to so many starts for each range, a table of all starts is faster than sorting. */
  private static final int TABLE_RATIO = 24;

  private final SplittableRandom random;
  private final long[] positions;
  private final long[] changes;
  private final int[] order;
  private long[] table = {};
  private int events;
  private long last;
  private long leastLoad;
  private long bestStart;
  private int ties;

  LoadProfile(int maxRanges, SplittableRandom random) {
    this.random = random;
    positions = new long[2 * maxRanges];
    changes = new long[2 * maxRanges];
    order = new int[2 * maxRanges];
  }

  /** Begins anew with the starts from 0 to {@code lastStart}. */
  void clear(long lastStart) {
    last = lastStart;
    events = 0;
  }

  /** Adds weight to the starts from one to another, both included. */
  void block(long from, long to, long weight) {
    if (from <= last && to >= 0) {
      positions[events] = Math.max(0, from);
      changes[events++] = weight;
      positions[events] = Math.min(last, to) + 1;
      changes[events++] = -weight;
    }
  }

  /** Picks either end of a stretch of least load, at random, and returns the steps taken. */
  long sweep() {
    leastLoad = Long.MAX_VALUE;
    return last < TABLE_RATIO * (events / 2L) ? sweepTable() : sweepSorted();
  }

  long bestStart() {
    return bestStart;
  }

  long leastLoad() {
    return leastLoad;
  }

  private long sweepTable() {
    int size = (int) last + 1;
    if (table.length <= size) {
      table = new long[2 * size];
    }
    for (int event = 0; event < events; event++) {
      table[(int) positions[event]] += changes[event];
    }
    long load = table[0];
    int from = 0;
    for (int position = 1; position < size; position++) {
      if (table[position] != 0) {
        consider(from, position - 1, load);
        load += table[position];
        from = position;
      }
    }
    consider(from, last, load);
    Arrays.fill(table, 0, size + 1, 0);
    return size + 2L * events;
  }

  private long sweepSorted() {
    for (int event = 0; event < events; event++) {
      order[event] = event;
    }
    IntArrays.quickSort(
        order, 0, events, (one, other) -> Long.compare(positions[one], positions[other]));
    long load = 0;
    long from = 0;
    for (int rank = 0; rank < events; rank++) {
      long position = positions[order[rank]];
      if (position > from) {
        consider(from, position - 1, load);
        from = position;
      }
      load += changes[order[rank]];
    }
    if (from <= last) {
      consider(from, last, load);
    }
    return 1 + 16L * events;
  }

  private void consider(long from, long to, long load) {
    if (load < leastLoad) {
      leastLoad = load;
      ties = 0;
    }
    if (load == leastLoad && random.nextInt(++ties) == 0) {
      bestStart = random.nextBoolean() ? from : to;
    }
  }
}
