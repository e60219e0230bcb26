package org.jbs.solvers.scheduling.internal.proof;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Raises the bound of a running search. A small instance is searched as a whole; in a larger one,
 * sets of users grow around the hard spots until one of them alone needs more rounds than is
 * proven. Where both apply, they take turns of growing length.
 */
public final class Prover {
  private static final long FIRST_TURN = 400_000_000;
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
    if (search.stopped()) {
      return;
    }
    Budget budget = Budget.of(search, FIXED_STEPS);
    long firstTurn = Math.min(FIRST_TURN, budget.left() / 2);
    Network network = new Network(instance);
    SplittableRandom random = new SplittableRandom(search.seed());
    Optional<Settlement> whole = Settlement.of(network, random, budget);
    whole.ifPresent(settlement -> settlement.advance(search, budget.part(firstTurn)));
    if (budget.isOver()) {
      return;
    }
    Hotspots hotspots = new Hotspots(network, search, hardUsers, random);
    boolean hopeful = true;
    while (!budget.isOver() && (hopeful || whole.isPresent())) {
      long turnEnd = 2 * budget.spent();
      do {
        hopeful = hopeful && hotspots.advance(budget);
      } while (hopeful && budget.spent() < turnEnd && !budget.isOver());
      whole = whole.filter(settlement -> !settlement.isStuck());
      whole.ifPresent(settlement -> settlement.advance(search, budget.part(2 * budget.spent())));
    }
  }

  static long proven(Search<?> search) {
    return search.bound().map(bound -> bound.value().toLong()).orElse(0L);
  }
}
