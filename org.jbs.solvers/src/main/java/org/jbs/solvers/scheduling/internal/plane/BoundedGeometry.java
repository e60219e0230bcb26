package org.jbs.solvers.scheduling.internal.plane;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Adds any transmission that fits until none does, round after round.
 *
 * <p>With ranges of at most R and stations at least Δ apart the ratio is ((6R + Δ) / Δ)²: Erlebach
 * et al., Joint Base Station Scheduling, Theorem 3.13. The paper allows any order; here each
 * station in turn serves its nearest free user. A round costs about O(m log n).
 */
final class BoundedGeometry implements Algorithm<SchedulingInstance, Schedule> {
  private static final String SOURCE = PlaneAlgorithms.PAPER + ", Theorem 3.13";

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "bounded-geometry",
        "Fills each round as far as it goes; needs ranges, distinct sites, plain disks and no pins.",
        "at most ((6R + D) / D)^2 times the optimum, for range R and station spacing D",
        SOURCE);
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Spacing.failedPrecondition(instance);
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    if (GreedyRounds.run(instance, search, (waiting, station, user) -> station)) {
      search.guarantee(new Guarantee(Spacing.ratio(instance, Rational.ONE), SOURCE, false));
    }
  }
}
