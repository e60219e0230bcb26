package org.jbs.solvers.monitoring.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.monitoring.MonitorInstance;

/**
 * Lets each untouched edge pay off as much as it can at both ends, and chooses the nodes whose
 * weight is paid, in O(m + n). Edges go in the order of their nodes.
 *
 * <p>Every cover weighs at least the sum of the payments, and this one at most twice that sum.
 */
final class LocalRatio implements Algorithm<MonitorInstance, CoveringSet> {
  private static final String SOURCE = "Bar-Yehuda and Even, the local-ratio theorem";
  static final Guarantee GUARANTEE = new Guarantee(Rational.of(2), SOURCE, false);

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "local-ratio",
        "Lowers both weights of each untouched edge until one is 0, and takes that end; for any weights.",
        "at most 2 times the optimum",
        SOURCE);
  }

  @Override
  public void run(MonitorInstance instance, Search<CoveringSet> search) {
    search.offer(Covers.of(cover(instance)));
    search.guarantee(GUARANTEE);
  }

  static BitSet cover(MonitorInstance instance) {
    return cover(instance, instance.graph().weights()::exact);
  }

  static BitSet cover(MonitorInstance instance, IntFunction<BigDecimal> weights) {
    Graph graph = instance.graph();
    BitSet chosen = Covers.pinned(instance);
    BigDecimal[] unpaid = new BigDecimal[graph.size()];
    Arrays.setAll(unpaid, weights);
    for (int node = 0; node < graph.size(); node++) {
      for (int rank = 0; rank < graph.degree(node) && !chosen.get(node); rank++) {
        int other = graph.neighbour(node, rank);
        if (!chosen.get(other)) {
          BigDecimal payment = unpaid[node].min(unpaid[other]);
          for (int end : new int[] {node, other}) {
            unpaid[end] = unpaid[end].subtract(payment);
            if (unpaid[end].signum() == 0) {
              chosen.set(end);
            }
          }
        }
      }
    }
    return chosen;
  }
}
