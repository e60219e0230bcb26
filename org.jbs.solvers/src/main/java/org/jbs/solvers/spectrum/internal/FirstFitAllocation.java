package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Gives each terminal, the largest demands first, the lowest free interval, in O(m log n). */
final class FirstFitAllocation implements Algorithm<SpectrumInstance, Allocation> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "first-fit",
        "Gives each terminal, the largest demands first, the lowest free interval.",
        "none",
        "JBS");
  }

  @Override
  public void run(SpectrumInstance instance, Search<Allocation> search) {
    AllocationRun run = new AllocationRun(instance, search);
    run.offer(run.firstFit());
  }
}
