package org.jbs.solvers.monitoring.internal;

import java.math.BigDecimal;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.monitoring.MonitorInstance;

/**
 * Takes both ends of a maximal matching, in O(m + n): {@link LocalRatio} as if every node weighed
 * 1. Every cover holds an end of each matched edge, so this has at most twice the fewest nodes.
 */
final class Matching implements Algorithm<MonitorInstance, CoveringSet> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "matching",
        "Takes both ends of each edge that is still untouched, whatever they weigh.",
        "at most 2 times the optimum if the weights are equal",
        Covers.PAPER);
  }

  @Override
  public void run(MonitorInstance instance, Search<CoveringSet> search) {
    search.offer(Covers.of(LocalRatio.cover(instance, node -> BigDecimal.ONE)));
    Covers.guaranteeIfUnweighted(instance, Rational.of(2), search);
  }
}
