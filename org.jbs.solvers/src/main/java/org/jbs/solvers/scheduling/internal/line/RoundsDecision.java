package org.jbs.solvers.scheduling.internal.line;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Asks the {@link StationTables} whether k rounds are enough, for k rising from the bound. So its
 * first schedule is optimal.
 */
final class RoundsDecision extends LineAlgorithm {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "k-decision",
        "On a line, for few rounds: decides station by station whether k rounds are enough.",
        "optimal",
        cite("Theorem 2.9"));
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Preconditions.arrows(instance);
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    Optional<Schedule> optimal = ascend(arrows, search, budget);
    optimal.ifPresent(schedule -> finishExactly(arrows, schedule, search));
    return optimal.isPresent();
  }

  /** Raises the bound until it is enough, or returns nothing if the tables grow too large. */
  static Optional<Schedule> ascend(UserArrows arrows, Search<Schedule> search, Budget budget) {
    StationTables tables = new StationTables(arrows);
    boolean[] fromRight = new boolean[arrows.size()];
    int rounds = LineAuto.bound(search);
    Decision decision;
    while ((decision = tables.decide(rounds, budget, fromRight)) == Decision.REFUTED) {
      search.prove(Places.searched(arrows, 0, arrows.size(), rounds++));
    }
    return decision == Decision.SERVED ? Optional.of(arrows.schedule(fromRight)) : Optional.empty();
  }
}
