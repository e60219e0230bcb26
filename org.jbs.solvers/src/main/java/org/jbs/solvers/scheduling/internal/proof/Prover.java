package org.jbs.solvers.scheduling.internal.proof;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Raises the bound of a running search. A small instance is searched as a whole; in a larger one,
 * sets of users grow around the hard spots until one of them alone needs more rounds than is
 * proven. Each pass has twice the work of the last.
 */
public final class Prover {
  private static final long FIRST_PASS = 40_000_000;
  private static final long LONGEST_PASS = 1L << 50;
  private static final long FIXED_STEPS = 500_000_000;

  private Prover() {}

  /**
   * Returns once the search has stopped, nothing is left to try or, without a time limit, a fixed
   * amount of work is done. The instance must have a schedule. May offer schedules too.
   *
   * @param hardUsers gives the users that were hardest to place so far, the hardest first
   */
  public static void run(
      SchedulingInstance instance, Search<Schedule> search, Supplier<int[]> hardUsers) {
    run(instance, search, hardUsers, search.isTimed() ? Long.MAX_VALUE : FIXED_STEPS);
  }

  static void run(
      SchedulingInstance instance, Search<Schedule> search, Supplier<int[]> hardUsers, long steps) {
    if (search.stopped()) {
      return;
    }
    Budget budget = new Budget(steps, search::stopped);
    Network network = new Network(instance);
    SplittableRandom random = new SplittableRandom(search.seed());
    Optional<Settlement> whole = Settlement.of(network, random, budget);
    Hotspots hotspots = new Hotspots(network, search, hardUsers, random);
    boolean hopeful = true;
    for (long pass = FIRST_PASS;
        hopeful && !budget.isOver();
        pass = Math.min(2 * pass, LONGEST_PASS)) {
      hopeful = whole.isPresent() && !whole.get().isStuck();
      if (hopeful) {
        whole.get().advance(search, budget.part(pass));
      }
      hopeful |= !budget.isOver() && hotspots.advance(budget.part(pass));
    }
  }

  static long proven(Search<?> search) {
    return search.bound().map(bound -> bound.value().toLong()).orElse(0L);
  }
}
