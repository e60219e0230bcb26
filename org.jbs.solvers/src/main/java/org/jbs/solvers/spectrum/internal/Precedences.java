package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jbs.solvers.internal.run.Budget;

/**
 * Decisions on which terminal of a pair lies lower, and the earliest and latest starts that follow
 * from them within a span. Decisions can be taken back.
 */
final class Precedences {
  static final int OPEN = -1;

  private final Band band;
  private final Pairs pairs;
  private final int[] lowers;

  /** Each terminal's earliest start, and after all of those its latest. */
  private final long[] limits;

  private final IntArrayList trailSlots = new IntArrayList();
  private final LongArrayList trailValues = new LongArrayList();
  private final IntArrayFIFOQueue changed = new IntArrayFIFOQueue();
  private final boolean[] queued;
  private int failedPair;

  /** Starts with all pairs open, in a span that is at least the largest demand. */
  Precedences(Band band, Pairs pairs, long span) {
    this.band = band;
    this.pairs = pairs;
    lowers = new int[pairs.count()];
    Arrays.fill(lowers, OPEN);
    limits = new long[2 * band.size()];
    queued = new boolean[band.size()];
    for (int terminal = 0; terminal < band.size(); terminal++) {
      limits[band.size() + terminal] = span - band.demand(terminal);
      enqueue(terminal);
    }
  }

  long earliest(int terminal) {
    return limits[terminal];
  }

  long latest(int terminal) {
    return limits[queued.length + terminal];
  }

  /** Returns the lower terminal of a pair, or {@link #OPEN}. */
  int lower(int pair) {
    return lowers[pair];
  }

  long[] earliestStarts() {
    return Arrays.copyOf(limits, band.size());
  }

  long[] latestStarts() {
    return Arrays.copyOfRange(limits, band.size(), limits.length);
  }

  /** Tells whether a pair would clash if both took their earliest starts. */
  boolean clashesAtEarliest(int pair) {
    return band.clash(limits, pairs.first(pair), pairs.second(pair));
  }

  /** Returns the pair at which propagation last failed. */
  int failedPair() {
    return failedPair;
  }

  int mark() {
    return trailSlots.size();
  }

  void undo(int mark) {
    while (trailSlots.size() > mark) {
      int slot = trailSlots.popInt();
      long value = trailValues.popLong();
      if (slot < 0) {
        lowers[~slot] = OPEN;
      } else {
        limits[slot] = value;
      }
    }
  }

  /** Decides an open pair; {@link #propagate} draws the consequences. */
  void decide(int pair, int lower) {
    fix(pair, lower);
    enqueue(lower);
  }

  /** Returns false on a contradiction. If the budget runs out first, the next call goes on. */
  boolean propagate(Budget budget) {
    while (!changed.isEmpty() && !budget.isSpent()) {
      int terminal = dequeue();
      int[] own = pairs.of(terminal);
      int[] neighbours = band.neighbours(terminal);
      budget.spend(4 + 2L * own.length);
      for (int rank = 0; rank < own.length; rank++) {
        if (!revise(own[rank], terminal, neighbours[rank])) {
          failedPair = own[rank];
          while (!changed.isEmpty()) {
            dequeue();
          }
          return false;
        }
      }
    }
    return true;
  }

  private int dequeue() {
    int terminal = changed.dequeueInt();
    queued[terminal] = false;
    return terminal;
  }

  private boolean revise(int pair, int one, int other) {
    if (lowers[pair] == OPEN) {
      if (!fitsBelow(one, other)) {
        fix(pair, other);
      } else if (!fitsBelow(other, one)) {
        fix(pair, one);
      } else {
        return true;
      }
    }
    return lowers[pair] == one ? push(one, other) : push(other, one);
  }

  private boolean fitsBelow(int lower, int upper) {
    return earliest(lower) + band.lag(lower, upper) <= latest(upper);
  }

  private boolean push(int lower, int upper) {
    if (!fitsBelow(lower, upper)) {
      return false;
    }
    long lag = band.lag(lower, upper);
    if (earliest(upper) < earliest(lower) + lag) {
      limit(upper, earliest(lower) + lag);
    }
    if (latest(lower) > latest(upper) - lag) {
      limit(band.size() + lower, latest(upper) - lag);
    }
    return true;
  }

  private void fix(int pair, int lower) {
    lowers[pair] = lower;
    trailSlots.add(~pair);
    trailValues.add(0);
  }

  private void limit(int slot, long value) {
    trailSlots.add(slot);
    trailValues.add(limits[slot]);
    limits[slot] = value;
    enqueue(slot % band.size());
  }

  private void enqueue(int terminal) {
    if (!queued[terminal]) {
      queued[terminal] = true;
      changed.enqueue(terminal);
    }
  }
}
