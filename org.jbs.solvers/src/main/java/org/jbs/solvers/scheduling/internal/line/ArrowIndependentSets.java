package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;

/**
 * Serves as many users as possible in every round, each time by a largest independent set of the
 * user arrows that are left, in O(n log n) a round (Erlebach et al., Theorem 2.6).
 *
 * <p>This is the greedy rule for set cover, so with a first round of a users it is within 1 + 1/2 +
 * ... + 1/a of the optimum (the remark after their Theorem 3.16).
 */
final class ArrowIndependentSets extends LineAlgorithm {
  private static final long FINE = 1_000_000_000_000L;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "arrow-independent-sets",
        "On a line: serves as many users as possible in every round.",
        "at most 1 + 1/2 + ... + 1/a times the optimum, for a users in the first round",
        cite("Theorem 2.6 and Section 3.3.2"));
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    int[] waiting = IntStream.range(0, arrows.size()).toArray();
    ArrowWeights.uniform(arrows, waiting).prove(search);
    boolean[] fromRight = new boolean[arrows.size()];
    int[] roundOf = new int[arrows.size()];
    Arrays.fill(roundOf, -1);
    for (int round = 0; waiting.length > 0; round++) {
      int[] left = arrows.arrowsOf(waiting);
      if (!budget.spend(COLOURING_STEPS * left.length)) {
        return false;
      }
      Trapezoids form = arrows.form(left);
      for (int place : new TrapezoidChains(form, form.unitWeights()).heaviest()) {
        roundOf[left[place] / 2] = round;
        fromRight[left[place] / 2] = left[place] % 2 == 1;
      }
      waiting = Arrays.stream(waiting).filter(one -> roundOf[one] < 0).toArray();
    }
    Schedule schedule = arrows.schedule(fromRight, roundOf);
    search.offer(schedule);
    guarantee(harmonic(schedule.rounds().get(0).size()), search);
    return true;
  }

  /** Returns the harmonic number, rounded up to hundredths. */
  private static Rational harmonic(int terms) {
    long sum = LongStream.rangeClosed(1, terms).map(term -> (FINE + term - 1) / term).sum();
    return Rational.of(sum, FINE / 100).ceiling().dividedBy(Rational.of(100));
  }
}
