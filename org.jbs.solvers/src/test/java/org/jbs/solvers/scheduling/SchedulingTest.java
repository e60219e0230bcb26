package org.jbs.solvers.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import org.jbs.solvers.Options;
import org.jbs.solvers.Result;
import org.junit.jupiter.api.Test;

class SchedulingTest {
  @Test
  void valueAndBoundEncloseTheOptimum() {
    for (int seed = 0; seed < 1000; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      OptionalInt optimum = BruteForce.optimum(instance);
      Result<Schedule> result =
          Scheduling.PROBLEM.solve(instance, Options.defaults().withNativeSolvers(false));
      assertEquals(optimum.isEmpty(), result.refutation().isPresent(), "seed " + seed);
      if (optimum.isPresent()) {
        assertTrue(result.value().orElseThrow().toLong() >= optimum.getAsInt(), "seed " + seed);
        assertTrue(result.bound().orElseThrow().value().toLong() <= optimum.getAsInt());
      }
    }
  }
}
