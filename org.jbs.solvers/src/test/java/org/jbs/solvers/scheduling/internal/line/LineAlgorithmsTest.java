package org.jbs.solvers.scheduling.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Searches;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.InterferenceModel;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.junit.jupiter.api.Test;

class LineAlgorithmsTest {
  @Test
  void keepTheirPromisesAgainstBruteForce() {
    List<LineAlgorithm> algorithms =
        List.of(
            new ArrowColouring(),
            new ArrowIndependentSets(),
            new EvenSpacing(),
            new RoundsDecision());
    for (int seed = 0; seed < 800; seed++) {
      SchedulingInstance instance = Lines.small(seed);
      OptionalInt optimum = BruteForce.optimum(instance);
      for (LineAlgorithm algorithm : algorithms) {
        if (algorithm.failedPrecondition(instance).isEmpty()) {
          Result<Schedule> result = Lines.alone(algorithm::run, instance);
          String place = algorithm.info().name() + ", seed " + seed;
          assertEquals(optimum.isEmpty(), result.status() == Status.INFEASIBLE, place);
          if (optimum.orElse(0) > 0) {
            assertKept(algorithm, result, optimum.getAsInt(), place);
          }
        }
      }
    }
  }

  private static void assertKept(
      LineAlgorithm algorithm, Result<Schedule> result, int optimum, String place) {
    assertTrue(Lines.bound(result) <= optimum, place);
    assertTrue(algorithm instanceof ArrowColouring || result.guarantee().isPresent(), place);
    result
        .guarantee()
        .ifPresent(
            guarantee ->
                assertTrue(
                    guarantee
                            .ratio()
                            .times(Rational.of(optimum))
                            .compareTo(result.value().orElseThrow())
                        >= 0,
                    place));
    if (algorithm.info().guarantee().equals("optimal")) {
      assertEquals(Status.OPTIMAL, result.status(), place);
    }
  }

  @Test
  void evenSpacingIsOptimal() {
    EvenSpacing algorithm = new EvenSpacing();
    for (int seed = 0; seed < 2000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      boolean large = seed % 20 == 0;
      int count = 2 + random.nextInt(large ? 30 : 4);
      int spacing = 2 + random.nextInt(large ? 100 : 9);
      double[] stations =
          IntStream.range(0, count).mapToDouble(at -> at * spacing / 10.0).toArray();
      double[] users =
          Lines.tenths(
              random, 1 + random.nextInt(large ? 300 : 8), large ? 0 : -spacing, count * spacing);
      SchedulingInstance instance = Lines.of(stations, users);
      if (seed % 3 == 0) {
        instance = instance.withRanges(Decimals.filled(count, (spacing - (large ? 0 : 1)) / 10.0));
      }
      assertEquals(Optional.empty(), algorithm.failedPrecondition(instance));
      int optimum =
          large
              ? Lines.value(Lines.alone(LineAuto::run, instance))
              : BruteForce.optimum(instance).orElse(0);
      if (optimum > 0) {
        assertKept(algorithm, Lines.alone(algorithm::run, instance), optimum, "seed " + seed);
      }
    }
  }

  @Test
  void threeStationsFindsTheScheduleIfThereIsOne() {
    ThreeStations algorithm = new ThreeStations();
    int served = 0;
    for (int seed = 0; seed < 2000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int left = 2 + random.nextInt(20);
      int right = 2 + random.nextInt(20);
      int rounds = 1 + random.nextInt(seed % 10 == 0 ? 6 : 3);
      DoubleArrayList users = new DoubleArrayList();
      for (int round = 0; round < rounds; round++) {
        int side = random.nextBoolean() ? 1 : -1;
        int ahead = side > 0 ? right : left;
        int behind = left + right - ahead;
        users.add(side * (2 * ahead + random.nextInt(behind / 2 + 1)) / 10.0);
        users.add(-side * random.nextInt(behind) / 10.0);
        users.add(-side * random.nextInt(behind / 2, 2 * behind) / 10.0);
      }
      SchedulingInstance instance =
          Lines.of(new double[] {0, right / 10.0, -left / 10.0}, users.toDoubleArray());
      assertEquals(Optional.empty(), algorithm.failedPrecondition(instance));
      int optimum =
          rounds < 3
              ? BruteForce.optimum(instance).orElseThrow()
              : Lines.value(Lines.alone(new RoundsDecision()::run, instance));
      Result<Schedule> result = Lines.alone(algorithm::run, instance);
      assertEquals(optimum == rounds, result.guarantee().isPresent(), "seed " + seed);
      assertEquals(Math.min(optimum, rounds + 1), Lines.bound(result), "seed " + seed);
      served += optimum == rounds ? 1 : 0;
    }
    assertTrue(served > 100, served + " were served");
  }

  @Test
  void theProgramsKeepTheirPromisesAgainstBruteForce() {
    try (Worker worker = Worker.open(Searches.of(Options.defaults()))) {
      for (int seed = 0; seed < 400; seed++) {
        SchedulingInstance instance = Lines.small(seed);
        int optimum = BruteForce.optimum(instance).orElse(0);
        if (optimum > 0) {
          assertProgramsKept(instance, optimum, worker, "seed " + seed);
        }
      }
    }
  }

  @Test
  void cpSatConfirmsWhatAutoProvesByBranching() {
    int confirmed = 0;
    try (Worker worker = Worker.open(Searches.of(Options.defaults()))) {
      for (int seed = 0; seed < 300; seed++) {
        SchedulingInstance instance =
            RandomInstances.uniform(seed, true, 15, 200)
                .withInterference(
                    new InterferenceModel.Disk(
                        BigDecimal.valueOf(10 + seed % 3, 1), BigDecimal.ZERO));
        Result<Schedule> result = Lines.alone(LineAuto::run, instance);
        assertEquals(Status.OPTIMAL, result.status());
        if (result.bound().orElseThrow().certificate().method().equals(Certificate.SEARCH)) {
          assertProgramsKept(instance, Lines.value(result), worker, "seed " + seed);
          confirmed++;
        }
      }
    }
    assertTrue(confirmed >= 5, confirmed + " needed a branch");
  }

  /** Shares one worker, as starting a process for each instance would take minutes. */
  private static void assertProgramsKept(
      SchedulingInstance instance, int optimum, Worker worker, String place) {
    UserArrows arrows = UserArrows.of(instance).orElseThrow();
    Budget budget = Budget.until(() -> false);
    LpRounding rounding = new LpRounding();
    ArrowIlp exact = new ArrowIlp();
    assertKept(
        rounding,
        Lines.alone((same, search) -> rounding.solve(arrows, search, budget, worker), instance),
        optimum,
        place);
    assertKept(
        exact,
        Lines.alone((same, search) -> exact.solve(arrows, search, budget, worker), instance),
        optimum,
        place);
  }

  @Test
  void anAlgorithmThatStopsEarlyClaimsNothing() {
    SchedulingInstance instance = RandomInstances.uniform(1, true, 20, 2000);
    Options options = Options.defaults().withNativeSolvers(false).withCancellation(() -> true);
    for (String name :
        List.of("lp-rounding", "arrow-ilp", "k-decision", "arrow-independent-sets")) {
      Result<Schedule> result = Scheduling.PROBLEM.solve(instance, options.withAlgorithm(name));
      assertEquals(Status.FEASIBLE, result.status(), name);
      assertEquals(Optional.empty(), result.guarantee(), name);
      assertFalse(result.warnings().isEmpty(), name);
    }
  }

  @Test
  void sayWhichPreconditionFails() {
    SchedulingInstance even = Lines.of(new double[] {0.1, 0.2, 0.3}, 0, 0.4);
    assertEquals(Optional.empty(), new EvenSpacing().failedPrecondition(even));
    assertFails(new EvenSpacing(), Lines.of(new double[] {0, 2, 5}, 1), "s2 and s3 are 3 m apart");
    assertFails(
        new EvenSpacing(), Lines.of(new double[] {0, 2}, 4.1), "u1 lies more than one spacing");
    assertFails(new EvenSpacing(), even.withRanges(Decimals.of(1, 1, 2)), "differ in range");
    assertFails(
        new EvenSpacing(),
        even.withPins(List.of(new Pin(0, 1, SchedulingInstance.ANY))),
        "u1 is pinned");
    assertFails(new ThreeStations(), even, "2 of 2 are");
    assertFails(new ThreeStations(), Lines.of(new double[] {0, 2}, 1), "3 stations, not 2");
    assertFails(
        new RoundsDecision(),
        even.withInterference(new InterferenceModel.Disk(BigDecimal.TEN, BigDecimal.ZERO)),
        "without scale");
    assertFails(
        new LpRounding(),
        even.withInterference(new InterferenceModel.Sinr(BigDecimal.TEN, BigDecimal.ONE)),
        "not SINR");
    assertFails(
        new ArrowIlp(), even.withPins(List.of(new Pin(1, 1, 0))), "u2 is pinned to a round");
    assertFails(new ArrowColouring(), RandomInstances.uniform(1, false, 2, 2), "in the plane");
  }

  private static void assertFails(
      LineAlgorithm algorithm, SchedulingInstance instance, String cause) {
    String failure = algorithm.failedPrecondition(instance).orElse("nothing");
    assertTrue(failure.contains(cause), failure);
  }
}
