package org.jbs.solvers.scheduling.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalInt;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.junit.jupiter.api.Test;

class ExactTest {
  private static final Options EXACT = Options.defaults().withAlgorithm("exact");

  @Test
  void agreesWithBruteForce() {
    for (int seed = 5000; seed < 5400; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      OptionalInt optimum = BruteForce.optimum(instance);
      Result<Schedule> result = Scheduling.PROBLEM.solve(instance, EXACT);
      assertEquals(
          optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
          result.status(),
          "seed " + seed);
      assertEquals(optimum.orElse(-1), result.value().map(Rational::toLong).orElse(-1L).intValue());
      assertEquals(optimum.isPresent(), result.guarantee().isPresent());
    }
  }

  @Test
  void closesTheGapThatWeightsLeave() {
    for (int seed : new int[] {12, 62, 115, 247, 328, 383, 427, 570}) {
      SchedulingInstance instance = RandomInstances.uniform(seed, false, 5, 16);
      Bound bound = ProverTest.prove(instance).bound().orElseThrow();
      assertEquals(Certificate.SEARCH, bound.certificate().method());
      assertEquals(Rational.of(BruteForce.optimum(instance).orElseThrow()), bound.value());
    }
  }

  @Test
  void provesTenStationsAndFiftyUsersOptimal() {
    for (int seed = 60; seed < 66; seed++) {
      SchedulingInstance instance = RandomInstances.uniform(seed, false, 10, 50);
      assertEquals(Status.OPTIMAL, Scheduling.PROBLEM.solve(instance, EXACT).status());
    }
  }

  @Test
  void namesItsLimit() {
    assertEquals(
        Optional.of("it takes at most 160 users and as many pins, not 161 users"),
        new Exact().failedPrecondition(RandomInstances.uniform(1, false, 10, 161)));
    assertTrue(
        new Exact().failedPrecondition(RandomInstances.uniform(1, false, 10, 160)).isEmpty());
  }
}
