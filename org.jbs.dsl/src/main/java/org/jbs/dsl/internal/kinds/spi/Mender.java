package org.jbs.dsl.internal.kinds.spi;

import java.util.Optional;
import org.jbs.dsl.internal.kinds.forms.Plan;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;

/**
 * Carries a plan over to a task's instance, and makes a valid answer of it with few changes. The
 * searches repeat for a seed, and give nothing if their budget is too small. Callers check what
 * they get.
 */
public interface Mender<A> {
  /** Returns those whose changes are counted. */
  Members members();

  Plan plan(A answer);

  /** Words a spot, such as "West in round 2". */
  String describe(Plan.Spot spot);

  /** Looks for an answer that is worse than the plan only where a few changes cannot avoid it. */
  Optional<A> mend(Plan plan, long seed, Budget budget);

  /** Looks for the fewest changes at a value no worse than the limit, starting from the plan. */
  default Optional<A> keep(Plan plan, Rational limit, long seed, Budget budget) {
    return Optional.empty();
  }

  /** Looks for the same, starting from a valid answer that meets the limit. */
  default Optional<A> approach(Plan plan, A valid, Rational limit, long seed, Budget budget) {
    return Optional.empty();
  }

  /** Returns an answer with its entries in the order of the members. */
  default A ordered(A answer) {
    return answer;
  }

  /** Returns an answer in the form that the problem's searches go on from. */
  default A asStart(A answer) {
    return answer;
  }
}
