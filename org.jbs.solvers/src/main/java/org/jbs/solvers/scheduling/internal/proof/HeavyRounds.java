package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;

/**
 * Looks for heavy rounds by local search: forces a need into a round, keeps the members that still
 * fit, and fills up greedily. Slower than {@link Annealing}, but heeds SINR and pins to rounds.
 */
final class HeavyRounds implements RoundWalk {
  private static final int MOVES_PER_START = 10;
  private static final double TOLERATED_LOSS = 0.02;

  private final double[] weights;
  private final int[] heaviestFirst;
  private final int weighted;
  private final OpenRound round;
  private final SplittableRandom random;
  private final Budget budget;

  /** Searches among the given needs; the weights are by need. */
  HeavyRounds(
      Window window, int[] needs, double[] weights, SplittableRandom random, Budget budget) {
    this.weights = weights;
    this.random = random;
    this.budget = budget;
    round = new OpenRound(window, budget);
    heaviestFirst = needs.clone();
    shuffle(heaviestFirst);
    IntArrays.stableSort(heaviestFirst, (a, b) -> Double.compare(weights[b], weights[a]));
    weighted = (int) Arrays.stream(needs).filter(need -> weights[need] > 0).count();
  }

  @Override
  public int[] improve(int[] start, int effort) {
    round.shrinkTo(0);
    int[] current = refill(start);
    int[] best = current;
    double currentWeight = weight(current);
    double bestWeight = currentWeight;
    for (int move = 0;
        move < MOVES_PER_START * effort && weighted > 0 && !budget.isOver();
        move++) {
      budget.spend(3L * weighted * (2 + current.length / 2));
      round.shrinkTo(0);
      round.add(heaviestFirst[random.nextInt(weighted)]);
      shuffle(current);
      int[] next = refill(current);
      double weight = weight(next);
      if (weight > currentWeight - TOLERATED_LOSS * random.nextDouble()) {
        current = next;
        currentWeight = weight;
      }
      if (weight > bestWeight) {
        best = next;
        bestWeight = weight;
      }
    }
    return best;
  }

  /** Returns the round with every need added that still fits. */
  int[] filled(int[] members) {
    round.shrinkTo(0);
    Arrays.stream(members).forEach(round::add);
    Arrays.stream(heaviestFirst).forEach(round::add);
    return round.toArray();
  }

  double weight(int[] members) {
    double weight = 0;
    for (int need : members) {
      weight += weights[need];
    }
    return weight;
  }

  private int[] refill(int[] members) {
    for (int need : members) {
      if (weights[need] > 0) {
        round.add(need);
      }
    }
    for (int place = 0; place < weighted; place++) {
      round.add(heaviestFirst[place]);
    }
    return round.toArray();
  }

  private void shuffle(int[] needs) {
    for (int place = needs.length - 1; place > 0; place--) {
      IntArrays.swap(needs, place, random.nextInt(place + 1));
    }
  }
}
