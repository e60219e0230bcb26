package org.jbs.solvers.monitoring.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.monitoring.MonitorInstance;

/** What the rules share. Each starts from the pinned nodes and covers the edges that are left. */
final class Covers {
  static final String PAPER =
      "Borodin, Boyar and Larsen, Priority Algorithms for Graph Optimization Problems, Section 4";

  private Covers() {}

  static BitSet pinned(MonitorInstance instance) {
    BitSet pinned = new BitSet();
    instance.pinned().forEach(pinned::set);
    return pinned;
  }

  static CoveringSet of(BitSet chosen) {
    return CoveringSet.of(chosen.stream().toArray());
  }

  /** Counts the edges at a node that no chosen node touches. */
  static int openEdges(Graph graph, BitSet chosen, int node) {
    return chosen.get(node)
        ? 0
        : (int) Arrays.stream(graph.neighbours(node)).filter(other -> !chosen.get(other)).count();
  }

  /** Drops, one by one, the nodes whose neighbours are all chosen, unless they are pinned. */
  static CoveringSet withoutNeedless(MonitorInstance instance, BitSet chosen) {
    BitSet pinned = pinned(instance);
    for (int node = chosen.nextSetBit(0); node >= 0; node = chosen.nextSetBit(node + 1)) {
      if (!pinned.get(node)
          && Arrays.stream(instance.graph().neighbours(node)).allMatch(chosen::get)) {
        chosen.clear(node);
      }
    }
    return of(chosen);
  }

  /** Reports the ratio of a rule that counts nodes, if all that it may choose weigh the same. */
  static void guaranteeIfUnweighted(MonitorInstance instance, Rational ratio, Search<?> search) {
    Graph graph = instance.graph();
    BitSet pinned = pinned(instance);
    int[] open =
        IntStream.range(0, graph.size())
            .filter(node -> openEdges(graph, pinned, node) > 0)
            .toArray();
    for (int node : open) {
      if (graph.weights().exact(node).compareTo(graph.weights().exact(open[0])) != 0) {
        search.warn(
            "this rule ignores weights, so its ratio does not hold: %s and %s differ in weight"
                .formatted(graph.name(open[0]), graph.name(node)));
        return;
      }
    }
    search.guarantee(new Guarantee(ratio, PAPER, false));
  }
}
