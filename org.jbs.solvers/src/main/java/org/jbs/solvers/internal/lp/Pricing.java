package org.jbs.solvers.internal.lp;

import org.jbs.solvers.internal.run.Budget;

/** What a problem brings to {@link ColumnGeneration}: the search for sets that shorten a cover. */
@FunctionalInterface
public interface Pricing {
  /**
   * Adds sets to the simplex that are worth more than 1 at its present prices, and charges the
   * work.
   *
   * @return whether to go on; a search that has found none may ask for another try
   */
  boolean addSets(Budget budget);
}
