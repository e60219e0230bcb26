package org.jbs.solvers.scheduling.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.RandomInstances.Feature;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.junit.jupiter.api.Test;

class LineAutoTest {
  @Test
  void findsAndProvesTheOptimum() {
    for (int seed = 0; seed < 3000; seed++) {
      SchedulingInstance instance = Lines.small(seed);
      int optimum = BruteForce.optimum(instance).orElse(0);
      Result<Schedule> result = Lines.alone(LineAuto::run, instance);
      assertEquals(optimum, Lines.bound(result), "seed " + seed);
      assertEquals(optimum, result.value().map(Rational::toLong).orElse(0L), "seed " + seed);
    }
  }

  @Test
  void boundsHoldUnderSinrAndPinnedRounds() {
    int met = 0;
    for (int seed = 0; seed < 2000; seed++) {
      SchedulingInstance instance = RandomInstances.small(seed, true, 4, 6, Feature.values());
      if (!LineAuto.applies(instance)) {
        Result<Schedule> result = Lines.alone(LineAuto::run, instance);
        int optimum = BruteForce.optimum(instance).orElse(Integer.MAX_VALUE);
        assertTrue(result.answer().isEmpty() && Lines.bound(result) <= optimum, "seed " + seed);
        met += Lines.bound(result) == optimum ? 1 : 0;
      }
    }
    assertTrue(met > 400, met + " bounds were tight");
  }

  @Test
  void agreesWithTheTablesOnLongLines() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] stations =
          IntStream.range(0, 70).mapToDouble(at -> (30 * at + random.nextInt(20)) / 10.0).toArray();
      double[] users =
          IntStream.range(0, 150)
              .mapToDouble(at -> (14 * at + random.nextInt(20)) / 10.0)
              .toArray();
      SchedulingInstance instance = Lines.of(stations, users);
      Result<Schedule> result = Lines.alone(LineAuto::run, instance);
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(Lines.alone(new RoundsDecision()::run, instance).value(), result.value());
    }
  }

  @Test
  void provesLongRoadsWithoutNativeSolversAndRepeatsItself() {
    for (int seed = 0; seed < 2; seed++) {
      SchedulingInstance instance = RandomInstances.uniform(seed, true, 50, 1000);
      Options options = Options.defaults().withNativeSolvers(false);
      Result<Schedule> result = Scheduling.PROBLEM.solve(instance, options);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(result.answer(), Scheduling.PROBLEM.solve(instance, options).answer());
    }
  }

  @Test
  void tellsPositionsApartThatDoublesCannot() {
    for (String last : List.of("0.1", "0.09999999999999999999")) {
      Decimals users =
          Decimals.builder().add(new BigDecimal("0.3")).add(new BigDecimal(last)).build();
      SchedulingInstance instance =
          SchedulingInstance.of(
              RandomInstances.line("s", 0.05, 0.2), Points.onLine(List.of("ann", "bob"), users));
      assertEquals(last.equals("0.1") ? 2 : 1, Lines.value(Lines.alone(LineAuto::run, instance)));
    }
  }

  @Test
  void rejectsTamperedWeights() {
    SchedulingInstance instance = Lines.of(new double[] {0, 10}, -3, -2, -1, 11);
    assertEquals(
        new Recheck.Proves(Rational.of(3)), recheck(instance, Rational.ONE, "u1", "u2", "u3"));
    assertEquals(
        new Recheck.Proves(Rational.of(2)), recheck(instance, Rational.ONE, "u1", "u2", "u4"));
    assertInstanceOf(Recheck.Fails.class, recheck(instance, Rational.ONE, "u1", "u1"));
    assertInstanceOf(Recheck.Fails.class, recheck(instance, Rational.ONE, "nobody"));
    assertInstanceOf(Recheck.Fails.class, recheck(instance, Rational.ONE, "u1 s2"));
    assertInstanceOf(Recheck.Fails.class, recheck(instance, Rational.of(-1), "u1"));
    assertInstanceOf(
        Recheck.Fails.class, recheck(RandomInstances.uniform(1, false, 2, 2), Rational.ONE, "u1"));
  }

  private static Recheck recheck(SchedulingInstance instance, Rational weight, String... terms) {
    return ArrowWeights.recheck(
        instance,
        new Certificate(
            ArrowWeights.METHOD,
            Arrays.stream(terms)
                .map(term -> new Certificate.Term(List.of(term.split(" ")), weight))
                .toList()));
  }
}
