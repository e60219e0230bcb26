package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Adds the guard to every demand and colours the graph with intervals (Marenco and Wagler, Section
 * 2). Unlike the paper, it leaves out the guard above the highest interval.
 */
final class IntervalAllocation implements Algorithm<SpectrumInstance, Allocation> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "interval",
        "Keeps the guard within sectors too, which makes the task an interval colouring.",
        "meets the interval bound if its search finishes",
        AllocationProblem.PAPER + ", Section 2");
  }

  @Override
  public void run(SpectrumInstance instance, Search<Allocation> search) {
    AllocationRun run = new AllocationRun(instance, search);
    Band guarded = run.band().guardedThroughout();
    long[] first = FirstFit.widestFirst(guarded, search::interrupted);
    run.offer(first);
    long least =
        CliqueBound.search(guarded, new Budget(CliqueBound.THOROUGH_STEPS, search::stopped))
            .width();
    // Its bounds hold for the stricter problem only.
    BandSearch.solve(Incumbent.ofCore(guarded, first, least, run::offer, bound -> {}), search);
  }
}
