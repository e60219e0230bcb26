package org.jbs.solvers.selection.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** Takes free nodes by falling weight per neighbour, in O(m + n log n). A baseline. */
final class GreedySelection implements Algorithm<SelectionInstance, IndependentSet> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "greedy", "Takes whatever is still free, by falling weight per conflict.", "none", "JBS");
  }

  @Override
  public void run(SelectionInstance instance, Search<IndependentSet> search) {
    search.offer(IndependentSet.of(new SelectionBounds(instance.graph()).weighted().greedy()));
  }
}
