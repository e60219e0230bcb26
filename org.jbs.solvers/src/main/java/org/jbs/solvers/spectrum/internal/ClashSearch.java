package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Picks a clashing pair and moves the terminal that sheds more weight of clashes. A pair gets
 * heavier whenever neither gains. Strong on dense graphs and full sectors.
 */
final class ClashSearch extends Squeeze {
  private static final int ABSENT = -1;

  private final Pairs pairs;
  private final int[] weights;
  private final IntArrayList clashes = new IntArrayList();
  private final int[] placeInClashes;
  private int raisesSinceDecay;
  private long steps;

  ClashSearch(Band band, Pairs pairs, SplittableRandom random) {
    super(band, random);
    this.pairs = pairs;
    weights = new int[pairs.count()];
    placeInClashes = new int[pairs.count()];
    Arrays.fill(weights, 1);
  }

  @Override
  void reset() {
    clashes.clear();
    Arrays.fill(placeInClashes, ABSENT);
  }

  @Override
  long dislodge(int terminal) {
    steps = 0;
    relocate(terminal);
    return steps;
  }

  @Override
  boolean isValid() {
    return clashes.isEmpty();
  }

  @Override
  long repair() {
    steps = 0;
    int pair = clashes.getInt(random.nextInt(clashes.size()));
    boolean swapped = random.nextBoolean();
    int one = swapped ? pairs.second(pair) : pairs.first(pair);
    int other = swapped ? pairs.first(pair) : pairs.second(pair);
    long gainOfOne = gain(one);
    long startOfOne = profile.bestStart();
    long gainOfOther = gain(other);
    if (gainOfOther > gainOfOne) {
      move(other, profile.bestStart());
    } else {
      move(one, startOfOne);
    }
    if (Math.max(gainOfOne, gainOfOther) <= 0) {
      raise(pair);
    }
    // A bystander that shifts at no cost opens gaps which the clashing ones cannot.
    int[] bystanders = band.neighbours(one);
    relocate(bystanders[random.nextInt(bystanders.length)]);
    return steps;
  }

  private void relocate(int terminal) {
    gain(terminal);
    move(terminal, profile.bestStart());
  }

  /** Returns the weight that a terminal sheds at its best start, which is left in the profile. */
  private long gain(int terminal) {
    int[] neighbours = band.neighbours(terminal);
    int[] own = pairs.of(terminal);
    long load = 0;
    clearProfile(terminal);
    for (int rank = 0; rank < own.length; rank++) {
      block(terminal, neighbours[rank], weights[own[rank]]);
      load += placeInClashes[own[rank]] == ABSENT ? 0 : weights[own[rank]];
    }
    steps += profile.sweep() + own.length;
    return load - profile.leastLoad();
  }

  private void move(int terminal, long start) {
    if (starts[terminal] == start) {
      return;
    }
    starts[terminal] = start;
    int[] neighbours = band.neighbours(terminal);
    int[] own = pairs.of(terminal);
    for (int rank = 0; rank < own.length; rank++) {
      int place = placeInClashes[own[rank]];
      boolean clash = band.clash(starts, terminal, neighbours[rank]);
      if (clash && place == ABSENT) {
        placeInClashes[own[rank]] = clashes.size();
        clashes.add(own[rank]);
      } else if (!clash && place != ABSENT) {
        placeInClashes[clashes.topInt()] = place;
        clashes.set(place, clashes.topInt());
        clashes.popInt();
        placeInClashes[own[rank]] = ABSENT;
      }
    }
  }

  private void raise(int pair) {
    weights[pair]++;
    if (++raisesSinceDecay > weights.length) {
      raisesSinceDecay = 0;
      Arrays.setAll(weights, each -> Math.max(1, 3 * weights[each] / 4));
    }
  }
}
