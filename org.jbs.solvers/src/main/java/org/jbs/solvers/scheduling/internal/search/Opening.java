package org.jbs.solvers.scheduling.internal.search;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.InterferenceModel;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.plane.SmallestDisk;

/**
 * The answers before the local search. Where each station has many users, the first answer has
 * hundreds of rounds too many, and the smallest disks shed them sooner than the search would.
 */
public final class Opening {
  private static final int MANY_ROUNDS = 200;
  private static final int DENSE_USERS_PER_STATION = 25;
  private static final long GREEDY_STEPS_PER_USER = 1000;

  private static final long GREEDY_STEPS = 20_000_000;
  private static final long TIMED_EXTRA_STEPS = 180_000_000;

  private Opening() {}

  /** Offers schedules that contain the pinned rounds. */
  public static void offer(
      SchedulingInstance instance, StationIndex index, Schedule pinned, Search<Schedule> search) {
    FirstAnswer.complete(instance, index, pinned, search::interrupted).ifPresent(search::offer);
    long size = IntStream.range(0, instance.users().size()).mapToLong(instance::demand).sum();
    if (search.stopped()
        || !(instance.interference() instanceof InterferenceModel.Disk)
        || !isDense(instance, size, search)) {
      return;
    }
    int[] fixed = new int[instance.users().size()];
    for (Pin pin : instance.pins()) {
      fixed[pin.user()] += pin.station() != ANY || pin.round() != ANY ? 1 : 0;
    }
    int[] free =
        IntStream.range(0, fixed.length).map(at -> instance.demand(at) - fixed[at]).toArray();
    long steps = GREEDY_STEPS_PER_USER * size + GREEDY_STEPS;
    SmallestDisk.within(
            Budget.opening(search, steps, steps + TIMED_EXTRA_STEPS, search::stopped).left(),
            instance.withDemands(free),
            index,
            search::stopped)
        .flatMap(
            greedy ->
                FirstAnswer.complete(instance.withDemands(fixed), index, pinned, search::stopped)
                    .map(pins -> concatenate(pins, greedy)))
        .ifPresent(search::offer);
  }

  private static boolean isDense(SchedulingInstance instance, long size, Search<Schedule> search) {
    return size >= (long) DENSE_USERS_PER_STATION * instance.stations().size()
        || search.best().orElseThrow().rounds().size() >= MANY_ROUNDS;
  }

  private static Schedule concatenate(Schedule first, Schedule second) {
    List<List<Transmission>> rounds = new ArrayList<>(first.rounds());
    rounds.addAll(second.rounds());
    return new Schedule(rounds);
  }
}
