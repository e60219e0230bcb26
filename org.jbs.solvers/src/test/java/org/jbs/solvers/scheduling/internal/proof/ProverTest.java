package org.jbs.solvers.scheduling.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.junit.jupiter.api.Test;

class ProverTest {
  @Test
  void settlesSmallInstancesAsBruteForceDoes() {
    Set<String> methods = new HashSet<>();
    for (int seed = 0; seed < 2000; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      OptionalInt optimum = BruteForce.optimum(instance);
      if (optimum.isPresent()) {
        Search<Schedule> search = prove(instance);
        Bound bound = search.bound().orElseThrow();
        assertEquals(Rational.of(optimum.getAsInt()), bound.value(), "seed " + seed);
        assertEquals(Optional.of(bound.value()), search.value(), "seed " + seed);
        assertEquals(List.of(), Scheduling.PROBLEM.check(instance, search.best().orElseThrow()));
        assertRechecked(instance, bound);
        methods.add(bound.certificate().method());
      }
    }
    assertTrue(methods.containsAll(List.of("weights", "search")), methods.toString());
  }

  private static void assertRechecked(SchedulingInstance instance, Bound bound) {
    assertEquals(
        bound.certificate().method().equals(Certificate.SEARCH)
            ? new Recheck.NeedsSearch()
            : new Recheck.Proves(bound.value()),
        Certificates.recheck(instance, bound.certificate(), () -> false));
  }

  static Search<Schedule> prove(SchedulingInstance instance) {
    Search<Schedule> search =
        Searches.of(Options.defaults(), schedule -> Rational.of(schedule.rounds().size()));
    search.prove(QuickBound.of(instance, () -> false));
    Prover.run(instance, search, () -> new int[0]);
    return search;
  }
}
