package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheapest cover by deciding the sets along a {@link Sweep}; exponential only in its width.
 *
 * <p>A state is the live elements that are still open. Its excess is what its sets cost beyond the
 * prices of the elements that they cover. That never falls, so a state is dropped once the sum of
 * all prices and its excess reach the limit.
 */
final class SweepProgram {
  private static final int WIDEST = 600_000;
  private static final int WORK_PER_STATE = 25;

  private final SetSystem system;
  private final Sweep sweep;
  private final Prices prices;
  private final Decisions decisions = new Decisions();
  private final long[] priceOfBit = new long[Long.SIZE];
  private boolean finished;
  private boolean overflowed;

  /** The states after one step, each with the least excess that leads to it. */
  private static final class Layer {
    final Long2IntOpenHashMap places;
    final LongArrayList open = new LongArrayList();
    final LongArrayList excesses = new LongArrayList();
    final IntArrayList ways = new IntArrayList();

    Layer(int expected) {
      places = new Long2IntOpenHashMap(expected);
      places.defaultReturnValue(-1);
    }

    /** Returns the state's place if this is the best way to it so far, else -1. */
    int reach(long state, long excess, int way) {
      int place = places.putIfAbsent(state, open.size());
      if (place < 0) {
        open.add(state);
        excesses.add(excess);
        ways.add(way);
        return open.size() - 1;
      }
      if (excess >= excesses.getLong(place)) {
        return -1;
      }
      excesses.set(place, excess);
      ways.set(place, way);
      return place;
    }
  }

  SweepProgram(SetSystem system, Sweep sweep, Prices prices) {
    this.system = system;
    this.sweep = sweep;
    this.prices = prices;
  }

  /** Tells whether the sweep got to its end, so that nothing cheaper was missed. */
  boolean isFinished() {
    return finished;
  }

  /** Tells whether it ran out of memory, so that more budget will not help. */
  boolean hasOverflowed() {
    return overflowed;
  }

  /** Returns the cheapest cover if it costs less than the limit. Call it once. */
  int @Nullable [] cheapestBelow(long limit, Budget budget) {
    long room = prices.roomBelow(limit);
    Layer layer = new Layer(1);
    layer.reach(0, 0, Decisions.NONE);
    for (int step = 0; step < sweep.steps() && !layer.open.isEmpty(); step++) {
      overflowed = layer.open.size() > WIDEST || decisions.isFull();
      if (overflowed || !budget.lasts()) {
        return null;
      }
      budget.spend((long) WORK_PER_STATE * layer.open.size() + 100);
      layer = advance(layer, step, room);
    }
    finished = true;
    return layer.open.isEmpty() || room < 0 ? null : decisions.sets(layer.ways.getInt(0));
  }

  private Layer advance(Layer layer, int step, long room) {
    long fresh = 0;
    for (int element : sweep.starting(step)) {
      fresh |= sweep.bit(element);
      priceOfBit[Long.numberOfTrailingZeros(sweep.bit(element))] = prices.numerator(element);
    }
    int set = sweep.set(step);
    long cost = system.costs[set] * prices.denominator();
    Layer next = new Layer(2 * layer.open.size());
    for (int place = 0; place < layer.open.size(); place++) {
      long open = layer.open.getLong(place) | fresh;
      long excess = layer.excesses.getLong(place);
      int way = layer.ways.getInt(place);
      if ((open & sweep.ending(step)) == 0) {
        next.reach(open, excess, way);
      }
      long gain = open & sweep.mask(step);
      excess += cost;
      for (long rest = gain; rest != 0; rest &= rest - 1) {
        excess -= priceOfBit[Long.numberOfTrailingZeros(rest)];
      }
      int reached = gain != 0 && excess <= room ? next.reach(open & ~gain, excess, way) : -1;
      if (reached >= 0) {
        next.ways.set(reached, decisions.take(way, set));
      }
    }
    return next;
  }
}
