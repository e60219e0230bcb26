package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** First fit and the clique bound, then local and exact searches on what does not peel off. */
final class AutoAllocation implements Algorithm<SpectrumInstance, Allocation> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "First fit, local search and exact searches, until the span meets the bound.",
        "a proven bound on every run",
        "JBS");
  }

  @Override
  public void run(SpectrumInstance instance, Search<Allocation> search) {
    BandSearch.solve(new AllocationRun(instance, search).start(), search);
  }
}
