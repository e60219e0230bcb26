package org.jbs.solvers.spectrum.internal;

import java.util.function.BooleanSupplier;
import org.jbs.solvers.internal.graph.StepBudget;
import org.jbs.solvers.internal.spi.Search;

/** Hands the phases of an analysis their shares of the work or the time. */
interface Allowance {
  /** What a check may spend while the user types. */
  long QUICK_STEPS = 10_000_000;

  /** Returns a budget for this share of what is left. */
  StepBudget share(double fraction);

  static Allowance ofSteps(long steps, BooleanSupplier stop) {
    StepBudget whole = new StepBudget(steps, stop);
    return fraction -> whole.part((long) (fraction * (double) whole.left()));
  }

  static Allowance ofTime(Search<?> search) {
    return fraction -> {
      long keptMillis = (long) ((1 - fraction) * (double) search.remaining().toMillis());
      return new StepBudget(
          search.interrupted() ? 0 : Long.MAX_VALUE,
          () -> search.interrupted() || search.remaining().toMillis() < keptMillis);
    };
  }
}
