package org.jbs.solvers.monitoring.internal;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Graph;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.monitoring.MonitorInstance;

/**
 * Always takes the node with the most untouched edges, and of several the first, in O((m + n) log
 * n).
 *
 * <p>This is Johnson's greedy set cover. The paper states its ratio as the harmonic number of the
 * nodes; that of the largest degree holds too, and is reported.
 */
final class HighestDegree implements Algorithm<MonitorInstance, CoveringSet> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "highest-degree",
        "Always takes the node with the most untouched edges, whatever it weighs.",
        "at most 1 + 1/2 + ... + 1/d times the optimum for a largest degree d, if the weights are equal",
        Covers.PAPER);
  }

  @Override
  public void run(MonitorInstance instance, Search<CoveringSet> search) {
    Graph graph = instance.graph();
    BitSet chosen = Covers.pinned(instance);
    int[] open = new int[graph.size()];
    Arrays.setAll(open, node -> Covers.openEdges(graph, chosen, node));
    int largest = Arrays.stream(open).max().orElse(0);
    long[] ranks = new long[graph.size()];
    Arrays.setAll(ranks, node -> rank(node, open[node]));
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue(ranks);
    while (!queue.isEmpty()) {
      long first = queue.dequeueLong();
      int node = (int) first;
      if (first != rank(node, open[node])) {
        queue.enqueue(rank(node, open[node]));
      } else if (open[node] > 0) {
        chosen.set(node);
        Arrays.stream(graph.neighbours(node)).forEach(other -> open[other]--);
      }
    }
    search.offer(Covers.of(chosen));
    Covers.guaranteeIfUnweighted(instance, GreedyCover.harmonic(largest), search);
  }

  /** Orders by falling count of edges, then by rising number. */
  private static long rank(int node, int edges) {
    return (long) -edges << Integer.SIZE | node;
  }
}
