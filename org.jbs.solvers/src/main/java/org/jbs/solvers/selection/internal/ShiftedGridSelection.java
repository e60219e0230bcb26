package org.jbs.solvers.selection.internal;

import java.math.RoundingMode;
import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** Runs the {@link ShiftedGrid} with ever larger squares, for as long as they can be solved. */
final class ShiftedGridSelection implements Algorithm<SelectionInstance, IndependentSet> {
  private static final int[] PERIODS = {3, 4, 6, 8, 12, 16, 22};
  private static final long UNTIMED_STEPS = 1_000_000_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "shifted-grid",
        "Solves short links exactly in the squares of a shifted grid and long links by a greedy cut; needs links with a range of interference.",
        "at least the optimum divided by 5k²/(k-2)², for the grid period k that it reports",
        ShiftedGrid.PAPER + ", Theorem 1");
  }

  @Override
  public Optional<String> failedPrecondition(SelectionInstance instance) {
    return ShiftedGrid.failedPrecondition(instance.layout());
  }

  @Override
  public void run(SelectionInstance instance, Search<IndependentSet> search) {
    LinkLayout layout = instance.layout().orElseThrow();
    WholeWeights weights = WholeWeights.fine(instance.graph().weights(), RoundingMode.CEILING);
    WeightedGraph graph = new WeightedGraph(Adjacency.of(instance.graph()), weights.units());
    search.offer(IndependentSet.of());
    ShiftedGrid grid = new ShiftedGrid(layout, instance.graph(), search);
    Budget budget = Budget.of(search, UNTIMED_STEPS, search::interrupted);
    boolean guaranteed = false;
    for (int period : PERIODS) {
      HeavySet found = grid.solve(graph, period, budget);
      search.offer(IndependentSet.of(found.nodes()));
      if (!found.isProven()) {
        break;
      }
      guaranteed = true;
      if (weights.isExact()) {
        grid.guarantee(ShiftedGrid.ratio(period), "Theorem 1", period).ifPresent(search::guarantee);
      }
    }
    if (!guaranteed) {
      search.warn("no guarantee: even the smallest squares of the grid were not all solved");
    }
  }
}
