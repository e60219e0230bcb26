package org.jbs.solvers.scheduling.internal.plane;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.Algorithm;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Fills each round with the smallest disk that fits, among those of all stations.
 *
 * <p>Erlebach et al., Joint Base Station Scheduling, Section 3.3.2. It has no constant ratio: it
 * can lose a factor n, and log n in general position. A round costs about O(m log n).
 */
final class SmallestDisk implements Algorithm<SchedulingInstance, Schedule> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "smallest-disk",
        "Fills each round with the smallest disks that fit; needs disks and no pins.",
        "none",
        PlaneAlgorithms.PAPER + ", Section 3.3.2");
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return PlaneAlgorithms.needDisksWithoutPins(instance);
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    GreedyRounds.run(instance, search, (waiting, station, user) -> 0);
  }
}
