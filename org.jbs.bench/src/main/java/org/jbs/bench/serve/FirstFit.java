package org.jbs.bench.serve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.rounds.OpenRound;

/**
 * The usual greedy rule, for disks and without pins: users by falling weight for each transmission,
 * then by rising distance, each into the first rounds in which a near station can serve it.
 */
final class FirstFit {
  static final int NEAR_STATIONS = 4;

  private FirstFit() {}

  static Schedule solve(ServeInstance instance) {
    SchedulingInstance network = instance.network();
    StationIndex index = new StationIndex(network.stations(), network.ranges());
    int[][] near = new int[network.users().size()][];
    Arrays.setAll(near, user -> index.nearestReaching(network.users(), user, NEAR_STATIONS));
    List<OpenRound> rounds =
        Stream.generate(() -> new OpenRound(network, index)).limit(instance.rounds()).toList();
    IntStream.range(0, near.length)
        .filter(user -> near[user].length > 0)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(
                    at -> -instance.weights().get(at) / network.demand(at))
                .thenComparingDouble(
                    at -> Distances.squared(network.stations(), near[at][0], network.users(), at)))
        .forEachOrdered(user -> admit(user, network.demand(user), near[user], rounds));
    return new Schedule(rounds.stream().map(OpenRound::members).toList());
  }

  private static void admit(int user, int demand, int[] near, List<OpenRound> rounds) {
    List<OpenRound> taken = new ArrayList<>();
    List<Transmission> sent = new ArrayList<>();
    for (int station : near) {
      for (OpenRound round : rounds) {
        if (taken.size() < demand && !taken.contains(round) && !round.conflicts(station, user)) {
          taken.add(round);
          sent.add(new Transmission(station, user));
        }
      }
    }
    for (int at = 0; at < demand && taken.size() == demand; at++) {
      taken.get(at).add(sent.get(at));
    }
  }
}
