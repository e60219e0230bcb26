package org.jbs.solvers.scheduling.internal.line;

import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;

/**
 * Serves each user from its pinned or else its nearest station, and colours those arrows with the
 * fewest rounds, in O(n log n) (Erlebach et al., Theorem 2.2).
 *
 * <p>The paper leaves the stations open. Where no user has a choice the result is optimal, and the
 * largest clique proves it.
 */
final class ArrowColouring extends LineAlgorithm {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "arrow-colouring",
        "On a line: takes the pinned or nearest stations and colours their arrows optimally.",
        "optimal for those stations",
        cite("Theorem 2.2"));
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    boolean[] nearest = arrows.nearest();
    Trapezoids form = arrows.form(nearest);
    search.offer(arrows.schedule(nearest, form.colouring()));
    int[] clique = new TrapezoidCliques(form, form.unitWeights()).heaviest();
    ArrowWeights.uniform(arrows, clique).prove(search);
    if (IntStream.range(0, arrows.size()).noneMatch(arrows::hasChoice)) {
      guarantee(Rational.ONE, search);
    }
    return true;
  }
}
