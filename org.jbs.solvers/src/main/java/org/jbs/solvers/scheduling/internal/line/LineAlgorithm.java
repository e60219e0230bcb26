package org.jbs.solvers.scheduling.internal.line;

import java.util.List;
import java.util.Optional;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.proof.Feasibility;

/** An algorithm on user arrows. One that does not finish leaves the nearest stations' schedule. */
abstract class LineAlgorithm implements Algorithm<SchedulingInstance, Schedule> {
  private static final long FIXED_STEPS = 1_000_000_000;

  /** The steps that colouring takes for each arrow. */
  static final long COLOURING_STEPS = 15;

  static String cite(String place) {
    return "Erlebach et al., Joint Base Station Scheduling, " + place;
  }

  /** Solves an instance that has a schedule of at least one round; false if it had to give up. */
  abstract boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget);

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Preconditions.segments(instance);
  }

  @Override
  public final void run(SchedulingInstance instance, Search<Schedule> search) {
    Optional<UserArrows> found = UserArrows.of(instance);
    if (found.isEmpty()) {
      search.refute(Feasibility.of(instance, () -> false).obstacles().get(0).violation());
      return;
    }
    UserArrows arrows = found.get();
    Budget budget = Budget.of(search, FIXED_STEPS, search::interrupted);
    if (arrows.size() == 0) {
      search.offer(new Schedule(List.of()));
    } else if (!solve(arrows, search, budget)) {
      search.offer(arrows.schedule(arrows.nearest()));
      search.warn(
          info().name()
              + " stopped before its end, so its guarantee does not apply; give it more time, or use auto");
    }
  }

  /** Offers the schedule of an exact method that has run to its end. */
  final void finishExactly(UserArrows arrows, Schedule schedule, Search<Schedule> search) {
    search.offer(schedule);
    search.prove(Places.searched(arrows, 0, arrows.size(), schedule.rounds().size() - 1));
    guarantee(Rational.ONE, search);
  }

  final void guarantee(Rational ratio, Search<Schedule> search) {
    search.guarantee(new Guarantee(ratio, info().source(), false));
  }
}
