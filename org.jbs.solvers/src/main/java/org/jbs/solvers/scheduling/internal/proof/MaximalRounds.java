package org.jbs.solvers.scheduling.internal.proof;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jbs.solvers.internal.run.Budget;

/** Lists the rounds that hold a given need, weigh at least a given amount and admit no one else. */
final class MaximalRounds {
  private final OpenRound round;
  private final long[] weights;
  private final long least;
  private final int[] open;
  private final Predicate<int[]> test;
  private final Budget budget;

  private MaximalRounds(
      Window window, int[] open, long[] weights, long least, Predicate<int[]> test, Budget budget) {
    this.open = open;
    this.weights = weights;
    this.least = least;
    this.test = test;
    this.budget = budget;
    round = new OpenRound(window, budget);
  }

  /**
   * Visits the rounds until one passes the test or the budget is over.
   *
   * @param open the needs to choose from; every round holds the first, which leads a pinned round
   *     if any of them does
   */
  static boolean any(
      Window window, int[] open, long[] weights, long least, Predicate<int[]> test, Budget budget) {
    MaximalRounds rounds = new MaximalRounds(window, open, weights, least, test, budget);
    return rounds.round.add(open[0]) && rounds.extend(open, 1, weights[open[0]]);
  }

  private boolean extend(int[] earlier, int from, long weight) {
    budget.spend(16 + (long) (earlier.length - from) * (4 + round.members()));
    int[] candidates = new int[earlier.length - from];
    int count = 0;
    long rest = 0;
    for (int place = from; place < earlier.length; place++) {
      if (round.optionsToJoin(earlier[place]) != 0) {
        candidates[count++] = earlier[place];
        rest += weights[earlier[place]];
      }
    }
    candidates = Arrays.copyOf(candidates, count);
    int depth = round.members();
    for (int place = 0; place < count && weight + rest >= least && budget.spend(1); place++) {
      int need = candidates[place];
      rest -= weights[need];
      if (round.add(need)) {
        if (extend(candidates, place + 1, weight + weights[need])) {
          return true;
        }
        round.shrinkTo(depth);
      }
    }
    return weight >= least
        && budget.spend(4L * open.length)
        && Arrays.stream(open).noneMatch(round::admits)
        && test.test(round.toArray());
  }
}
