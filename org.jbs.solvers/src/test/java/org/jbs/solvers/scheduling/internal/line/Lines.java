package org.jbs.solvers.scheduling.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.RandomInstances.Feature;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;

/** Runs the algorithms on a line by themselves, and makes instances for them. */
final class Lines {
  private Lines() {}

  static Result<Schedule> solve(String algorithm, SchedulingInstance instance) {
    return Scheduling.PROBLEM.solve(instance, Options.defaults().withAlgorithm(algorithm));
  }

  /** Runs without the quick bounds, so that every bound is the algorithm's own. */
  static Result<Schedule> alone(
      BiConsumer<SchedulingInstance, Search<Schedule>> algorithm, SchedulingInstance instance) {
    Search<Schedule> search =
        Searches.of(Options.defaults(), schedule -> Rational.of(schedule.rounds().size()));
    algorithm.accept(instance, search);
    Result<Schedule> result = Searches.outcome(search);
    result
        .answer()
        .ifPresent(
            schedule -> assertEquals(List.of(), Scheduling.PROBLEM.check(instance, schedule)));
    result
        .bound()
        .filter(bound -> bound.certificate().method().equals(ArrowWeights.METHOD))
        .ifPresent(
            bound ->
                assertEquals(
                    new Recheck.Proves(bound.value()),
                    new SchedulingProblem().recheck(instance, bound.certificate(), () -> false)));
    return result;
  }

  static int value(Result<Schedule> result) {
    return (int) result.value().orElseThrow().toLong();
  }

  static int bound(Result<Schedule> result) {
    return result.bound().map(bound -> (int) bound.value().toLong()).orElse(0);
  }

  static SchedulingInstance of(double[] stations, double... users) {
    return SchedulingInstance.of(
        RandomInstances.line("s", stations), RandomInstances.line("u", users));
  }

  /** Returns positions in tenths, from the first number of them up to the second. */
  static double[] tenths(SplittableRandom random, int count, int from, int to) {
    return random.ints(count, from, to + 1).mapToDouble(at -> at / 10.0).toArray();
  }

  /** Returns a small instance with anything but SINR and pinned rounds. */
  static SchedulingInstance small(int seed) {
    SchedulingInstance instance =
        RandomInstances.small(
            seed, true, 5, 6, Feature.RANGES, Feature.DEMANDS, Feature.PINS, Feature.WIDE_DISKS);
    return instance.withPins(
        instance.pins().stream().filter(pin -> pin.round() == SchedulingInstance.ANY).toList());
  }
}
