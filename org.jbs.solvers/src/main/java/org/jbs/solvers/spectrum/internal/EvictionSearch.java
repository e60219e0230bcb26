package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Puts a waiting terminal where it evicts the least weight, and makes it heavier each time, so that
 * the terminals that are hard to place come to stay. Strong on sparse graphs.
 */
final class EvictionSearch extends Squeeze {
  private static final int BASE_WEIGHT = 10;
  private static final int MOVES_PER_TERMINAL_UNTIL_DECAY = 20;

  /** A terminal placed in the last few moves weighs far more, which breaks short cycles. */
  private static final int PROTECTED_MOVES = 3;

  private static final int PROTECTION = 100;

  private final IntArrayList waiting = new IntArrayList();
  private final boolean[] placed;
  private final long[] weights;
  private final long[] placedAt;
  private long moves;

  EvictionSearch(Band band, SplittableRandom random) {
    super(band, random);
    placed = new boolean[band.size()];
    placedAt = new long[band.size()];
    weights = new long[band.size()];
    Arrays.fill(weights, BASE_WEIGHT);
  }

  @Override
  void reset() {
    waiting.clear();
    Arrays.fill(placed, true);
  }

  @Override
  long dislodge(int terminal) {
    if (placed[terminal]) {
      placed[terminal] = false;
      waiting.add(terminal);
    }
    return 1;
  }

  @Override
  boolean isValid() {
    return waiting.isEmpty();
  }

  @Override
  long repair() {
    int terminal = takeWaiting();
    moves++;
    clearProfile(terminal);
    for (int other : band.neighbours(terminal)) {
      if (placed[other]) {
        block(
            terminal,
            other,
            weights[other] * (moves - placedAt[other] < PROTECTED_MOVES ? PROTECTION : 1));
      }
    }
    long steps = profile.sweep();
    starts[terminal] = profile.bestStart();
    placed[terminal] = true;
    placedAt[terminal] = moves;
    weights[terminal]++;
    for (int other : band.neighbours(terminal)) {
      if (band.clash(starts, terminal, other)) {
        dislodge(other);
      }
    }
    if (moves % ((long) MOVES_PER_TERMINAL_UNTIL_DECAY * band.size()) == 0) {
      Arrays.setAll(weights, each -> (weights[each] + BASE_WEIGHT) / 2);
    }
    return steps + band.neighbours(terminal).length;
  }

  /** Takes the heavier of two waiting terminals. */
  private int takeWaiting() {
    int one = random.nextInt(waiting.size());
    int other = random.nextInt(waiting.size());
    int place = weights[waiting.getInt(other)] > weights[waiting.getInt(one)] ? other : one;
    int terminal = waiting.set(place, waiting.topInt());
    waiting.popInt();
    return terminal;
  }
}
