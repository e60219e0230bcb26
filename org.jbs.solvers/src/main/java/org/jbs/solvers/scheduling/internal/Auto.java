package org.jbs.solvers.scheduling.internal;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.Algorithm;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.line.LineAuto;

/** The default: each transmission goes from its nearest station into the first round it fits. */
final class Auto implements Algorithm<SchedulingInstance, Schedule> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO, "First fit from the nearest stations.", "a proven bound", "JBS");
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    if (LineAuto.applies(instance)) {
      LineAuto.run(instance, search);
      if (search.best().isPresent()) {
        return;
      }
    }
    StationIndex index = new StationIndex(instance);
    Optional<Schedule> pinned = PinnedRounds.solve(instance, index, search);
    if (pinned.isEmpty()) {
      return;
    }
    List<List<Transmission>> rounds = new ArrayList<>();
    pinned.get().rounds().forEach(round -> rounds.add(new ArrayList<>(round)));
    Blocking blocking = new Blocking(instance);
    int[] open = IntStream.range(0, instance.users().size()).map(instance::demand).toArray();
    for (Pin pin : instance.pins()) {
      if (pin.round() != ANY) {
        open[pin.user()]--;
      } else if (pin.station() != ANY) {
        open[pin.user()]--;
        place(blocking, rounds, new Transmission(pin.station(), pin.user()));
      }
    }
    for (int user = 0; user < open.length; user++) {
      for (; open[user] > 0; open[user]--) {
        place(blocking, rounds, new Transmission(index.nearest(user, 1)[0], user));
      }
    }
    search.offer(new Schedule(rounds));
  }

  private static void place(Blocking blocking, List<List<Transmission>> rounds, Transmission next) {
    for (List<Transmission> round : rounds) {
      if (round.stream()
          .noneMatch(
              one -> blocking.conflict(one.station(), one.user(), next.station(), next.user()))) {
        round.add(next);
        if (!blocking.isAdditive() || blocking.fit(round)) {
          return;
        }
        round.remove(round.size() - 1);
      }
    }
    rounds.add(new ArrayList<>(List.of(next)));
  }
}
