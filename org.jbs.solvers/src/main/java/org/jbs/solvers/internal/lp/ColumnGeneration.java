package org.jbs.solvers.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.jbs.solvers.internal.run.Budget;

/**
 * Shortens a cover by sets that are too many to list: the simplex sets prices, and a {@link
 * Pricing} finds the sets that pay at them. The simplex holds all state, so a run can be taken up
 * again.
 */
public final class ColumnGeneration {
  /** The passes over which progress is measured. Twice as many come first, as starts are slow. */
  private static final int PASSES_OF_TREND = 8;

  private ColumnGeneration() {}

  /**
   * Goes on until the length is down to the goal, the pricing ends or the budget is spent.
   *
   * @return whether the simplex stands at its optimum over the sets that it last had
   */
  public static boolean run(CoverSimplex simplex, Pricing pricing, double goal, Budget budget) {
    return run(simplex, pricing, goal, 0, budget);
  }

  /**
   * The same, but also ends when progress tails off.
   *
   * @param slow a fall of the length over some passes, as a part of it, that is too little to go
   *     on; 0 for no such end
   */
  public static boolean run(
      CoverSimplex simplex, Pricing pricing, double goal, double slow, Budget budget) {
    DoubleArrayList lengths = new DoubleArrayList();
    while (simplex.optimise(budget)) {
      lengths.add(simplex.length());
      if (lengths.topDouble() <= goal
          || budget.isSpent()
          || (slow > 0 && tailsOff(lengths, slow))
          || !pricing.addSets(budget)) {
        return true;
      }
    }
    return false;
  }

  private static boolean tailsOff(DoubleArrayList lengths, double slow) {
    return lengths.size() > 2 * PASSES_OF_TREND
        && lengths.peekDouble(PASSES_OF_TREND) < lengths.topDouble() * (1 + slow);
  }
}
