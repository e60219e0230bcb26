package org.jbs.solvers.monitoring.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.monitoring.MonitorInstance;

/** {@link LocalRatio} at once, then the search for the heaviest nodes that can be spared. */
final class AutoMonitor implements Algorithm<MonitorInstance, CoveringSet> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Searches for the heaviest nodes that share no edge, and takes all others.",
        "a proven bound for the instance, and at most 2 times the optimum",
        "JBS");
  }

  @Override
  public void run(MonitorInstance instance, Search<CoveringSet> search) {
    search.offer(Covers.withoutNeedless(instance, LocalRatio.cover(instance)));
    search.guarantee(LocalRatio.GUARANTEE);
    new Complement(instance).solve(search);
  }
}
