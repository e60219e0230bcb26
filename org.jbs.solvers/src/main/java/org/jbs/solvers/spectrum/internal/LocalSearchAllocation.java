package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Narrows first fit with {@link EvictionSearch}, {@link ClashSearch} and {@link Reordering}. */
final class LocalSearchAllocation implements Algorithm<SpectrumInstance, Allocation> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "local-search",
        "Squeezes first fit into ever narrower spans and repairs the clashes.",
        "none",
        "JBS");
  }

  @Override
  public void run(SpectrumInstance instance, Search<Allocation> search) {
    Incumbent incumbent = new AllocationRun(instance, search).start();
    if (!search.stopped()) {
      Pairs pairs = new Pairs(incumbent.band());
      // The lanes share the incumbent, so an untimed search can have only one.
      Portfolio.of(search, Turns.doubling(BandSearch.UNTIMED_STEPS))
          .improvers(number -> BandSearch.local(incumbent, pairs, search.seed() + number + 1))
          .mostLanes(search.lanes(1))
          .run(BandSearch.UNTIMED_STEPS);
    }
  }
}
