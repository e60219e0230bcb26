package org.jbs.solvers.scheduling.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.InterferenceModel;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.junit.jupiter.api.Test;

class HotspotsTest {
  @Test
  void reachTheOptimumOfSmallInstancesAndNeverPassIt() {
    for (int seed = 0; seed < 600; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      OptionalInt optimum = BruteForce.optimum(instance);
      if (optimum.isPresent()) {
        assertEquals(
            Rational.of(optimum.getAsInt()), bound(instance, 50_000_000).value(), "seed " + seed);
      }
    }
  }

  @Test
  void beatTheQuickBoundInALargeNetworkWithWeightsThatCanBeRechecked() {
    SchedulingInstance instance =
        RandomInstances.uniform(2, false, 60, 400)
            .withInterference(new InterferenceModel.Disk(new BigDecimal("1.3"), BigDecimal.ZERO));
    Bound bound = bound(instance, 80_000_000);
    assertEquals(bound, bound(instance, 80_000_000));
    assertTrue(bound.value().compareTo(QuickBound.of(instance, () -> false).value()) > 0);
    assertTrue(bound.reason().contains("users around station s"), bound.reason());
    assertEquals(new Recheck.Proves(bound.value()), recheck(instance, bound.certificate().terms()));

    List<Certificate.Term> forged = new ArrayList<>(bound.certificate().terms());
    forged.set(0, new Certificate.Term(forged.get(0).names(), Rational.of(1_000_000)));
    assertEquals(new Recheck.Proves(Rational.of(2)), recheck(instance, forged));
    for (Rational weight : List.of(Rational.of(-1), Rational.of(1, 2), Rational.of(1L << 40))) {
      forged.set(0, new Certificate.Term(forged.get(0).names(), weight));
      assertInstanceOf(Recheck.Fails.class, recheck(instance, forged));
    }
  }

  private static Recheck recheck(SchedulingInstance instance, List<Certificate.Term> terms) {
    return Certificates.recheck(instance, new Certificate(Weighing.METHOD, terms), () -> false);
  }

  private static Bound bound(SchedulingInstance instance, long steps) {
    Search<Schedule> search =
        Searches.of(Options.defaults(), schedule -> Rational.of(schedule.rounds().size()));
    search.prove(QuickBound.of(instance, () -> false));
    Hotspots hotspots =
        new Hotspots(new Network(instance), search, () -> new int[0], new SplittableRandom(1));
    Budget budget = new Budget(steps, () -> false);
    boolean hopeful = true;
    while (hopeful && !budget.isOver()) {
      hopeful = hotspots.advance(budget);
    }
    return search.bound().orElseThrow();
  }
}
