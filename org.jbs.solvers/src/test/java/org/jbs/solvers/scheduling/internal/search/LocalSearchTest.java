package org.jbs.solvers.scheduling.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.RandomInstances.Feature;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;
import org.jbs.solvers.scheduling.internal.rounds.PinnedRounds;
import org.junit.jupiter.api.Test;

/** Runs the search without the proofs; {@code solve} checks each answer. */
class LocalSearchTest {
  private static final class SearchOnly extends AbstractProblem<SchedulingInstance, Schedule>
      implements Algorithm<SchedulingInstance, Schedule> {
    private final SchedulingProblem whole = new SchedulingProblem();

    SearchOnly() {
      super("schedule", Sense.MINIMISE);
    }

    @Override
    public AlgorithmInfo info() {
      return new AlgorithmInfo(AlgorithmInfo.AUTO, "", "", "");
    }

    @Override
    public void run(SchedulingInstance instance, Search<Schedule> search) {
      StationIndex index = new StationIndex(instance.stations(), instance.ranges());
      PinnedRounds.solve(instance, index, search)
          .ifPresent(pinned -> Opening.offer(instance, index, pinned, search));
      if (search.best().isPresent()) {
        new LocalSearch(instance, index, search).descend();
      }
    }

    @Override
    public List<Algorithm<SchedulingInstance, Schedule>> implementations() {
      return List.of(this);
    }

    @Override
    public Bound quickBound(SchedulingInstance instance, BooleanSupplier cancelled) {
      return whole.quickBound(instance, cancelled);
    }

    @Override
    public Recheck recheck(
        SchedulingInstance instance, Certificate certificate, BooleanSupplier cancelled) {
      return whole.recheck(instance, certificate, cancelled);
    }

    @Override
    public void digest(SchedulingInstance instance, Digest digest) {
      whole.digest(instance, digest);
    }

    @Override
    public List<Violation> check(SchedulingInstance instance, Schedule schedule) {
      return whole.check(instance, schedule);
    }

    @Override
    public Rational value(SchedulingInstance instance, Schedule schedule) {
      return whole.value(instance, schedule);
    }
  }

  @Test
  void reachesTheOptimumOfNearlyAllSmallInstances() {
    int missed = 0;
    for (int seed = 0; seed < 1000; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      OptionalInt optimum = BruteForce.optimum(instance);
      if (optimum.isPresent()) {
        assertThat(rounds(instance)).as("seed %d", seed).isGreaterThanOrEqualTo(optimum.getAsInt());
        missed += rounds(instance) > optimum.getAsInt() ? 1 : 0;
      }
    }
    assertThat(missed).isLessThan(5);
  }

  @Test
  void keepsTheRulesOnCrowdedGridsWithPins() {
    for (int seed = 0; seed < 40; seed++) {
      SchedulingInstance free =
          RandomInstances.small(
              seed, false, 6, 40, Feature.DEMANDS, Feature.WIDE_DISKS, Feature.SINR);
      List<Pin> pins =
          IntStream.range(0, free.users().size())
              .filter(user -> user % 7 == 0 && free.demand(user) > 0)
              .mapToObj(
                  user -> new Pin(user, user % 3 == 0 ? -1 : 0, user % 2 == 0 ? user / 7 : -1))
              .toList();
      SchedulingInstance instance = free.withPins(pins);
      Schedule schedule = solve(instance).answer().orElseThrow();
      assertThat(Scheduling.PROBLEM.check(instance, schedule)).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void beatsTheSmallestDisksAndRepeatsItself() {
    SchedulingInstance instance = RandomInstances.uniform(1, false, 15, 120);
    Options greedy = Options.defaults().withAlgorithm("smallest-disk");
    Result<Schedule> result = solve(instance);
    assertThat(result.value().orElseThrow())
        .isLessThan(Scheduling.PROBLEM.solve(instance, greedy).value().orElseThrow());
    assertThat(solve(instance).answer()).isEqualTo(result.answer());
  }

  @Test
  void improvesAScheduleWithMoreRoundsThanAStageHolds() {
    SchedulingInstance instance = RandomInstances.uniform(2, false, 2, 560);
    Result<Schedule> result = solve(instance);
    Options greedy = Options.defaults().withAlgorithm("smallest-disk");
    assertThat(result.value().orElseThrow())
        .isLessThan(Scheduling.PROBLEM.solve(instance, greedy).value().orElseThrow());
  }

  @Test
  void keepsTheFirstAnswerWhenCancelled() {
    Options cancelled = Options.defaults().withCancellation(() -> true);
    assertThat(
            Scheduling.PROBLEM
                .solve(RandomInstances.uniform(3, false, 50, 500), cancelled)
                .answer())
        .isPresent();
  }

  private static long rounds(SchedulingInstance instance) {
    return solve(instance).value().orElseThrow().toLong();
  }

  private static Result<Schedule> solve(SchedulingInstance instance) {
    return new SearchOnly().solve(instance, Options.defaults());
  }
}
