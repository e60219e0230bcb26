package org.jbs.solvers.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Setup;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.search.PartialPacking;
import org.jbs.solvers.scheduling.internal.search.PartialStage;
import org.jbs.solvers.scheduling.internal.serve.ServeProblem;
import org.jbs.solvers.scheduling.internal.serve.ServedUsers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the local search on instances that are too large for the exact one. */
class ServeSearchTest {
  private static final Options GREEDY = Options.defaults().withAlgorithm("greedy");

  @Test
  void everyoneIsServedInTheRoundsOfAKnownSchedule() {
    SchedulingInstance network = RandomInstances.uniform(3, false, 12, 90);
    int rounds = (int) Scheduling.PROBLEM.solve(network, Options.defaults()).value().get().toLong();
    ServeInstance instance = new ServeInstance(network, rounds);
    assertThat(Scheduling.SERVE.solve(instance, GREEDY).status()).isEqualTo(Status.FEASIBLE);
    assertThat(Scheduling.SERVE.solve(instance, Options.defaults()).value())
        .contains(Rational.of(90));
  }

  @Test
  void aStartIsTakenUp() {
    SchedulingInstance network = RandomInstances.uniform(3, false, 12, 90);
    Schedule all = Scheduling.PROBLEM.solve(network, Options.defaults()).answer().orElseThrow();
    ServeInstance instance = new ServeInstance(network, all.rounds().size());
    List<List<Schedule.Transmission>> rounds = new ArrayList<>(all.rounds());
    rounds.set(0, rounds.get(0).subList(1, rounds.get(0).size()));
    Result<Schedule> result =
        new ServeProblem()
            .solve(
                instance,
                Options.defaults(),
                Setup.<Schedule>plain().startingFrom(new Schedule(rounds)));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    for (int round = 0; round < rounds.size(); round++) {
      assertThat(result.answer().orElseThrow().rounds().get(round))
          .extracting(Schedule.Transmission::user)
          .containsAll(rounds.get(round).stream().map(Schedule.Transmission::user).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void movesKeepPinsAndWholeDemands(boolean sinr) {
    SplittableRandom random = new SplittableRandom(1);
    List<Pin> pins =
        List.of(new Pin(0, ANY, 3), new Pin(1, ANY, 1), new Pin(2, 0, ANY), new Pin(3, ANY, ANY));
    SchedulingInstance network =
        RandomInstances.uniform(5, false, 15, 100)
            .withDemands(random.ints(100, 1, 4).toArray())
            .withPins(pins)
            .withInterference(
                sinr
                    ? new InterferenceModel.Sinr(BigDecimal.valueOf(4), BigDecimal.ONE)
                    : InterferenceModel.DISK);
    Decimals weights = Decimals.of(random.ints(100, 1, 9).asDoubleStream().toArray());
    ServeInstance instance = new ServeInstance(network, 12, weights);
    Schedule start = Scheduling.SERVE.solve(instance, GREEDY).answer().orElseThrow();
    ServedUsers served = new ServedUsers(instance, start);
    int[] waiting = IntStream.range(0, 100).filter(user -> !served.contains(user)).toArray();
    StationIndex index = new StationIndex(network.stations(), network.ranges());
    PartialPacking packing =
        new PartialPacking(
            PartialStage.of(network, index, start, waiting, 6, () -> false).orElseThrow(),
            weights::get,
            1);
    double best = 0;
    for (int look = 0; look < 50; look++) {
      for (int step = 0; step < 200; step++) {
        packing.step(0.2 * Math.pow(0.92, look), Budget.until(() -> false));
      }
      assertThat(packing.confirm(() -> false)).isTrue();
      assertThat(Scheduling.SERVE.check(instance, packing.schedule())).isEmpty();
      assertThat(Scheduling.SERVE.value(instance, packing.schedule()))
          .isEqualTo(Rational.of(Math.round(packing.weight())));
      best = Math.max(best, packing.weight());
    }
    assertThat(best).isGreaterThan(Scheduling.SERVE.value(instance, start).toDouble());
  }
}
