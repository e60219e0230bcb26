package org.jbs.solvers.scheduling.internal.proof;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.junit.jupiter.api.Test;

class CoreTest {
  @Test
  void refutesTheLimitAloneAndHasNothingToSpare() {
    int withPins = 0;
    for (int seed = 0; seed < 500; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      int optimum = BruteForce.optimum(instance).orElse(0);
      for (int limit = Math.max(1, optimum - 2); limit < optimum; limit++) {
        Certificate certificate = ProverTest.prove(instance).bound().orElseThrow().certificate();
        Core core = Core.of(instance, certificate, limit, new Budget(100_000_000, () -> false));
        assertTrue(needsMore(instance, core.users(), core.pins(), limit), "seed " + seed);
        for (Integer user : core.users()) {
          assertFalse(
              needsMore(instance, without(core.users(), user), core.pins(), limit), "seed " + seed);
        }
        for (Integer pin : core.pins()) {
          assertFalse(
              needsMore(instance, core.users(), without(core.pins(), pin), limit), "seed " + seed);
        }
        withPins += core.pins().isEmpty() ? 0 : 1;
      }
    }
    assertTrue(withPins > 20);
  }

  private static List<Integer> without(List<Integer> items, Integer item) {
    return items.stream().filter(other -> !other.equals(item)).toList();
  }

  private static boolean needsMore(
      SchedulingInstance instance, List<Integer> users, List<Integer> pins, int limit) {
    int[] demands =
        IntStream.range(0, instance.users().size())
            .map(user -> users.contains(user) ? instance.demand(user) : 0)
            .toArray();
    SchedulingInstance part =
        instance
            .withDemands(demands)
            .withPins(
                pins.stream()
                    .map(instance.pins()::get)
                    .filter(pin -> users.contains(pin.user()))
                    .toList());
    return BruteForce.optimum(part).orElseThrow() > limit;
  }
}
