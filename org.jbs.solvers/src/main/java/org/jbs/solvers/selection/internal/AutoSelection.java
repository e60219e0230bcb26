package org.jbs.solvers.selection.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.independent.Kernel;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** A greedy set at once, then reductions, and on what they leave a {@link KernelSolver}. */
final class AutoSelection implements Algorithm<SelectionInstance, IndependentSet> {
  private static final long REDUCTION_STEPS = 600_000_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Reductions, annealing and exact search, with bounds from cliques and exactly solved regions.",
        "a proven bound for the instance",
        "JBS");
  }

  @Override
  public void run(SelectionInstance instance, Search<IndependentSet> search) {
    SelectionBounds bounds = new SelectionBounds(instance.graph());
    search.offer(IndependentSet.of(bounds.weighted().greedy()));
    if (!search.stopped()) {
      Kernel kernel = new Kernel(bounds.weighted(), new Budget(REDUCTION_STEPS, search::stopped));
      new KernelSolver(kernel, bounds, search).run();
    }
  }
}
