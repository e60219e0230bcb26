package org.jbs.solvers.domination.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;

/** Every node serves itself and its neighbours. */
final class GraphService extends Service {
  private final Graph graph;

  GraphService(Graph graph) {
    super(
        graph.names(),
        graph.weights(),
        IntStream.range(0, graph.size()).toArray(),
        new Nouns("node", "node"));
    this.graph = graph;
  }

  @Override
  int targets() {
    return graph.size();
  }

  @Override
  String targetName(int target) {
    return graph.name(target);
  }

  @Override
  boolean anyServer(int target, IntPredicate test) {
    for (int rank = 0; rank < graph.degree(target); rank++) {
      if (test.test(graph.neighbour(target, rank))) {
        return true;
      }
    }
    return test.test(target);
  }

  @Override
  Servers among(int[] servers) {
    BitSet allowed = new BitSet();
    Arrays.stream(servers).forEach(allowed::set);
    return (target, test) -> anyServer(target, server -> allowed.get(server) && test.test(server));
  }

  @Override
  long pairs() {
    return graph.size() + 2L * graph.edgeCount();
  }
}
