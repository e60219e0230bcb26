package org.jbs.solvers.scheduling.internal.plane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.RandomInstances.Feature;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneAlgorithmsTest {
  private static final SchedulingInstance PAIR =
      SchedulingInstance.of(
          RandomInstances.plane("s", 0, 0, 0.3, 0.4), RandomInstances.plane("u", 0.1, 0, 0.3, 0.3));

  @ParameterizedTest
  @ValueSource(strings = {"bounded-geometry", "grid-greedy", "independent-sets"})
  void ratioHoldsAgainstBruteForce(String name) {
    int tested = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SchedulingInstance instance = small(seed, Feature.DEMANDS);
      double range = Math.floorMod(seed, 3) * 0.1 + farthestUser(instance);
      instance = instance.withRanges(Decimals.filled(instance.stations().size(), range));
      if (failure(name, instance).isEmpty()) {
        Result<Schedule> result = solve(name, instance);
        Rational optimum = Rational.of(BruteForce.optimum(instance).orElseThrow());
        Rational most = optimum.times(result.guarantee().orElseThrow().ratio());
        assertThat(result.value().orElseThrow()).as("seed %d", seed).isBetween(optimum, most);
        tested++;
      }
    }
    assertThat(tested).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"smallest-disk", "fewest-users"})
  void eachChoiceIsTheBestOfAllPairsAndEachRoundIsFull(String name) {
    for (int seed = 0; seed < 1000; seed++) {
      SchedulingInstance instance =
          RandomInstances.small(
              seed, seed % 4 == 0, 8, 25, Feature.RANGES, Feature.DEMANDS, Feature.WIDE_DISKS);
      int[] open = IntStream.range(0, instance.users().size()).map(instance::demand).toArray();
      Blocking blocking = new Blocking(instance);
      ToDoubleFunction<Transmission> rank =
          name.equals("smallest-disk")
              ? disk ->
                  Distances.between(
                      instance.stations(), disk.station(), instance.users(), disk.user())
              : disk ->
                  IntStream.range(0, open.length)
                      .filter(
                          user ->
                              open[user] > 0 && blocking.blocks(disk.station(), disk.user(), user))
                      .count();
      for (List<Transmission> round :
          solve(name, instance).answer().map(Schedule::rounds).orElse(List.of())) {
        for (int size = 0; size < round.size(); size++) {
          double best =
              additions(instance, round.subList(0, size), open)
                  .mapToDouble(rank)
                  .min()
                  .orElseThrow();
          assertThat(rank.applyAsDouble(round.get(size)))
              .as("seed %d", seed)
              .isLessThan(best + 1e-9);
        }
        assertThat(additions(instance, round, open)).as("seed %d", seed).isEmpty();
        round.forEach(member -> open[member.user()]--);
      }
    }
  }

  @Test
  void independentSetsStartWithALargestRound() {
    for (int seed = 0; seed < 1000; seed++) {
      SchedulingInstance instance = small(seed, Feature.WIDE_DISKS);
      int[] open = IntStream.range(0, instance.users().size()).map(instance::demand).toArray();
      assertThat(solve("independent-sets", instance).answer().orElseThrow().rounds().get(0))
          .as("seed %d", seed)
          .hasSize(largestRound(instance, List.of(), open));
    }
  }

  @Test
  void givenRoundsFindsStationsExactlyWhenSomeExist() {
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SchedulingInstance free = small(seed, Feature.RANGES, Feature.WIDE_DISKS);
      SchedulingInstance instance =
          free.withPins(
              IntStream.range(0, free.users().size())
                  .mapToObj(user -> new Pin(user, SchedulingInstance.ANY, random.nextInt(3)))
                  .toList());
      assertThat(solve("given-rounds", instance).status())
          .as("seed %d", seed)
          .isEqualTo(BruteForce.optimum(instance).isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    }
  }

  @Test
  void ratiosFollowTheSpacingAndRangeOfTheInstance() {
    SchedulingInstance instance = PAIR.withRanges(Decimals.of(0.5, 0.2));
    assertThat(solve("bounded-geometry", instance).guarantee().orElseThrow().ratio())
        .isEqualTo(Rational.of(49));
    assertThat(solve("grid-greedy", instance).guarantee().orElseThrow().ratio())
        .isEqualTo(Rational.of(24_956, 100));
  }

  @Test
  void failedPreconditionsNameTheirCause() {
    SchedulingInstance twins =
        SchedulingInstance.of(RandomInstances.plane("s", 1, 1, 1, 1), PAIR.users())
            .withRanges(Decimals.of(5, 5));
    assertThat(failure("grid-greedy", twins)).contains("s1 and s2 stand at the same place");
    assertThat(failure("bounded-geometry", PAIR)).contains("s1 has no range");
    assertThat(failure("given-rounds", PAIR))
        .contains("u1 has a transmission that no pin gives a round");
    assertThat(failure("smallest-disk", PAIR.withPins(List.of(new Pin(0, 0, 0)))))
        .contains("it cannot honour pins");
  }

  private static SchedulingInstance small(int seed, Feature... features) {
    return RandomInstances.small(seed, seed % 4 == 0, 4, 6, features);
  }

  /** Returns a range in tenths with which some station reaches each user. */
  private static double farthestUser(SchedulingInstance instance) {
    StationIndex index = new StationIndex(instance.stations(), instance.ranges());
    return IntStream.range(0, instance.users().size())
        .mapToDouble(
            user ->
                Distances.roundedUp(
                        instance.stations(),
                        index.nearestReaching(instance.users(), user, 1)[0],
                        instance.users(),
                        user,
                        1)
                    .doubleValue())
        .max()
        .orElseThrow();
  }

  private static int largestRound(
      SchedulingInstance instance, List<Transmission> round, int[] open) {
    return additions(instance, round, open)
        .filter(next -> round.isEmpty() || next.user() > round.get(round.size() - 1).user())
        .mapToInt(
            next ->
                largestRound(
                    instance, Stream.concat(round.stream(), Stream.of(next)).toList(), open))
        .max()
        .orElse(round.size());
  }

  private static Stream<Transmission> additions(
      SchedulingInstance instance, List<Transmission> round, int[] open) {
    Blocking blocking = new Blocking(instance);
    return IntStream.range(0, open.length * instance.stations().size())
        .mapToObj(pair -> new Transmission(pair / open.length, pair % open.length))
        .filter(next -> open[next.user()] > 0 && blocking.reaches(next.station(), next.user()))
        .filter(
            next ->
                round.stream()
                    .noneMatch(
                        member ->
                            blocking.conflict(
                                member.station(), member.user(), next.station(), next.user())));
  }

  private static Optional<String> failure(String name, SchedulingInstance instance) {
    return new SchedulingProblem().algorithm(name).orElseThrow().failedPrecondition(instance);
  }

  private static Result<Schedule> solve(String name, SchedulingInstance instance) {
    return Scheduling.PROBLEM.solve(instance, Options.defaults().withAlgorithm(name));
  }
}
