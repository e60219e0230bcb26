package org.jbs.solvers.scheduling.internal.line;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.scheduling.Schedule;

/**
 * Rounds the clique relaxation: each user takes the arrow that has at least half its weight, so no
 * clique more than doubles. Within twice the optimum, for arrows and segments (Erlebach et al.,
 * Theorem 2.10 and Section 2.7).
 *
 * <p>Violated cliques are generated in place of the ellipsoid method, which is quick in practice
 * but not known to be polynomial. The ratio is reported only against a bound in whole numbers.
 */
final class LpRounding extends LineAlgorithm {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "lp-rounding",
        "On a line, for arrows or segments: rounds the linear program over cliques.",
        "at most 2 times the optimum",
        cite("Theorem 2.10"));
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    try (Worker worker = Worker.open(search)) {
      return solve(arrows, search, budget, worker);
    }
  }

  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget, Worker worker) {
    CliqueLp relaxation = new CliqueLp(arrows);
    Optional<double[]> values = relaxation.solve(worker, search, budget);
    if (values.isEmpty()) {
      return false;
    }
    boolean[] fromRight = new boolean[arrows.size()];
    relaxation.stretch.select(values.get(), fromRight);
    Schedule schedule = arrows.schedule(fromRight);
    search.offer(schedule);
    if (schedule.rounds().size() <= 2 * LineAuto.bound(search)) {
      guarantee(Rational.of(2), search);
    }
    return true;
  }
}
