package org.jbs.solvers.scheduling.internal.proof;

import java.util.List;
import org.jbs.solvers.internal.run.Budget;

/**
 * What an exact search for the heaviest round of a window found: the pricing step of the covering
 * LP.
 *
 * @param weight that of the heaviest round found
 * @param proven whether no round is heavier
 * @param records rounds that were the heaviest in their turn
 */
record HeaviestRound(long weight, boolean proven, List<int[]> records) {
  /**
   * Searches until the heaviest round is known, one above the limit is found, or the budget is
   * over. Of the needs pinned to one round, only the leader may have a weight.
   */
  static HeaviestRound find(Window window, long[] weights, long limit, Budget budget) {
    return enforce(window, weights, limit, 0, budget);
  }

  /**
   * Searches as {@link #find} does, but may lower weights in the array to keep every round within
   * the limit.
   *
   * @param spare by how much the total over the window's demands may fall
   */
  static HeaviestRound enforce(
      Window window, long[] weights, long limit, long spare, Budget budget) {
    return window.isAdditive()
        ? AdditiveSearch.find(window, weights, limit, budget)
        : SweepSearch.find(window, weights, limit, spare, budget);
  }
}
