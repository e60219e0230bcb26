package org.jbs.solvers.scheduling.internal.serve;

import java.util.List;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.run.Overtime;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.search.FirstAnswer;

/**
 * Fills the rounds around the pinned users from the stations' queues, in near-linear time, and then
 * by {@link FirstFit} where that applies.
 */
final class GreedyServe implements Algorithm<ServeInstance, Schedule> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "greedy",
        "Takes users by weight for each transmission, and then by distance.",
        "none",
        "JBS");
  }

  @Override
  public void run(ServeInstance instance, Search<Schedule> search) {
    offer(new Candidates(instance), search);
  }

  static void offer(Candidates candidates, Search<Schedule> search) {
    PinnedUsers.schedule(candidates, search)
        .ifPresent(
            pinned -> {
              search.offer(fromQueues(pinned, candidates, new Overtime(search)));
              if (FirstFit.applies(candidates) && !search.stopped()) {
                search.offer(FirstFit.around(pinned, candidates, search::interrupted));
              }
            });
  }

  private static Schedule fromQueues(Schedule pinned, Candidates candidates, Overtime overtime) {
    SchedulingInstance network = candidates.network;
    int[] demands = new int[network.users().size()];
    for (int user : candidates.users) {
      demands[user] = candidates.isPinned(user) ? 0 : network.demand(user);
    }
    Schedule filled =
        FirstAnswer.truncated(
            network.withDemands(demands).withPins(List.of()),
            candidates.index,
            pinned,
            candidates.rounds,
            user -> (double) candidates.density(user),
            overtime::isOver);
    ServedUsers served = new ServedUsers(candidates.instance, filled);
    return candidates.padded(
        new Schedule(
            filled.rounds().stream()
                .map(round -> round.stream().filter(sent -> served.contains(sent.user())).toList())
                .toList()));
  }
}
