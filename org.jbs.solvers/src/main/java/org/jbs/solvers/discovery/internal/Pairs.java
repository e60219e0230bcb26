package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntCollection;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;

/** Unordered pairs of nodes, packed into an int. */
public final class Pairs {
  private Pairs() {}

  public static int of(int node, int other) {
    return Math.min(node, other) << 16 | Math.max(node, other);
  }

  /** Returns the graph with these edges, its nodes named by their numbers. */
  public static Graph graph(int size, IntCollection edges) {
    Graph.Builder graph =
        Graph.builder(IntStream.range(0, size).mapToObj(Integer::toString).toList());
    edges.intStream().forEach(edge -> graph.edge(first(edge), second(edge)));
    return graph.build();
  }

  public static int first(int pair) {
    return pair >>> 16;
  }

  public static int second(int pair) {
    return pair & 0xFFFF;
  }
}
