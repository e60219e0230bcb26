package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.setcover.SetSystem;

/** The graph of a domination service, by the servers' numbers. */
final class Neighbours {
  private static final long THINNED_PAIRS = 2_000_000;

  private Neighbours() {}

  /** Returns the graph whose closed neighbourhoods are the system's sets. */
  static Adjacency of(SetSystem system) {
    int[][] lists = new int[system.elements()][];
    Arrays.setAll(
        lists, node -> Arrays.stream(system.setsOf(node)).filter(other -> other != node).toArray());
    return new Adjacency(lists);
  }

  /**
   * Returns a connected subgraph of one too dense to list: a spanning tree, and all edges at a
   * dominating set and at some of the cheapest nodes. Its backbones are backbones of the whole.
   */
  static Adjacency thinned(Service service, int[] dominating) {
    Graph.Builder graph = Graph.builder(Points.numbered("", service.servers()));
    Parts tree = Parts.of(service);
    IntStream.range(0, service.servers())
        .forEach(server -> graph.edge(server, tree.parent(server)));
    int[] byCost = IntStream.range(0, service.servers()).toArray();
    IntArrays.shuffle(byCost, new Random(1));
    LongArrays.radixSortIndirect(byCost, service.costs().units(), false);
    long spare = THINNED_PAIRS * service.servers() / Math.max(1, service.pairs());
    IntStream.concat(Arrays.stream(dominating), Arrays.stream(byCost).limit(spare))
        .forEach(
            server ->
                Arrays.stream(service.serversOf(server))
                    .forEach(other -> graph.edge(server, other)));
    return Adjacency.of(graph.build());
  }
}
