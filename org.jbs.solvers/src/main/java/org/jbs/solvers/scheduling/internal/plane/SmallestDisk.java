package org.jbs.solvers.scheduling.internal.plane;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Fills each round with the smallest disk that fits, among those of all stations.
 *
 * <p>Erlebach et al., Joint Base Station Scheduling, Section 3.3.2. It has no constant ratio: it
 * can lose a factor n, and log n in general position. A round costs about O(m log n).
 */
public final class SmallestDisk implements Algorithm<SchedulingInstance, Schedule> {
  /** Equal ranks leave the order to the radius. */
  private static final GreedyRounds.Rule BY_SIZE = (waiting, station, user) -> 0;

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
    GreedyRounds.run(instance, search, BY_SIZE);
  }

  /**
   * Returns the schedule for disks and no pins, unless it takes more than this many steps or is
   * stopped. Some station must reach each user.
   */
  public static Optional<Schedule> within(
      long steps, SchedulingInstance instance, StationIndex index, BooleanSupplier stop) {
    return new GreedyRounds(
            instance, index, BY_SIZE, visits -> visits > steps || stop.getAsBoolean())
        .schedule(GreedyRounds.allTogether(instance));
  }
}
