package org.jbs.solvers.internal.setcover;

import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An independent part of a kernel, with its best cover and bound. One thread proves; any may
 * improve.
 */
final class Part {
  /** Beyond this many sets in a cover, exact search has no hope. */
  private static final int SEARCHABLE = 600;

  final Subsystem place;
  final SetSystem system;
  final Incumbent incumbent;
  private final Relaxation relaxation;
  private volatile Prices prices;
  private volatile long bound;
  private boolean sweepTried;
  private @Nullable Sweep sweep;

  Part(Subsystem place) {
    this.place = place;
    system = place.system;
    incumbent = new Incumbent(system, GreedyCover.of(system));
    relaxation = new Relaxation(system);
    prices = Prices.quick(system);
    bound = prices.bound();
  }

  long bound() {
    return bound;
  }

  Prices prices() {
    return prices;
  }

  boolean isOpen() {
    return bound < incumbent.cost();
  }

  boolean isRelaxed() {
    return relaxation.isSolved();
  }

  boolean isSearchable() {
    return incumbent.size() <= SEARCHABLE;
  }

  void raiseBound(long proven) {
    bound = Math.max(bound, proven);
  }

  /** Goes on with the relaxation, and rounds it. */
  void relax(Budget budget) {
    relaxation.improve(incumbent.cost(), budget);
    if (relaxation.prices().sum() > prices.sum()) {
      prices = relaxation.prices();
      raiseBound(prices.bound());
    }
    if (isOpen()) {
      incumbent.offer(GreedyCover.guidedBy(system, relaxation.shares()));
    }
  }

  /** Searches for the optimum from scratch, which closes the part if the budget suffices. */
  void search(long work, Budget budget) {
    sweep(budget.part(2 * work));
    if (isOpen()) {
      branch(budget.part(work));
    }
  }

  /** A lower limit leaves far fewer states, so the gap is halved sweep by sweep. */
  private void sweep(Budget budget) {
    if (!sweepTried) {
      sweep = Sweep.of(system, budget).orElse(null);
      sweepTried = budget.lasts();
    }
    while (sweep != null && isOpen() && budget.lasts()) {
      long limit = (bound + incumbent.cost() + 1) / 2;
      SweepProgram program = new SweepProgram(system, sweep, prices);
      int[] found = program.cheapestBelow(limit, budget);
      if (found != null) {
        incumbent.offer(found);
      }
      if (program.isFinished()) {
        raiseBound(found == null ? limit : system.cost(found));
      } else if (program.hasOverflowed()) {
        sweep = null;
      }
    }
  }

  private void branch(Budget budget) {
    long limit = incumbent.cost();
    BranchAndBound search = new BranchAndBound(budget);
    int[] found = search.cheapestBelow(limit, system, relaxation);
    if (found != null) {
      incumbent.offer(found);
    }
    if (search.isFinished()) {
      raiseBound(found == null ? limit : system.cost(found));
    }
  }
}
