package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Closes the gap from both sides with {@link OrderSearch}. Exponential time, in pure Java. */
final class ExactAllocation implements Algorithm<SpectrumInstance, Allocation> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "exact",
        "Branches on the order of interfering pairs; for small instances.",
        "optimal if it finishes",
        "JBS");
  }

  @Override
  public void run(SpectrumInstance instance, Search<Allocation> search) {
    Incumbent incumbent = new AllocationRun(instance, search).start();
    if (!search.stopped()) {
      Rotation.exact(incumbent.band(), new Pairs(incumbent.band()))
          .improve(incumbent, Budget.of(search, BandSearch.UNTIMED_STEPS));
    }
  }
}
