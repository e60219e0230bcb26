package org.jbs.solvers.scheduling.internal.plane;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Fills each round with the disk that fits and holds the fewest other waiting users.
 *
 * <p>Erlebach et al., Joint Base Station Scheduling, Section 3.3.2. It can lose a factor log n. The
 * paper leaves ties open; here the smaller disk wins. A round costs about O(m log n).
 */
final class FewestUsers implements Algorithm<SchedulingInstance, Schedule> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "fewest-users",
        "Fills each round with the disks that hold the fewest waiting users; needs disks and no pins.",
        "none",
        PlaneAlgorithms.PAPER + ", Section 3.3.2");
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return PlaneAlgorithms.needDisksWithoutPins(instance);
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    // A disk that fits holds nobody served in this round, so its count does not go stale.
    GreedyRounds.run(instance, search, WaitingUsers::countBlocked);
  }
}
