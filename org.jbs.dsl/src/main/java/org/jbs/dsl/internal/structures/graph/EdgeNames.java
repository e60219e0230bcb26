package org.jbs.dsl.internal.structures.graph;

import it.unimi.dsi.fastutil.ints.IntIntPair;
import java.util.AbstractList;
import java.util.Objects;
import org.jbs.solvers.Graph;

/** A graph's edges in the order of their ends, as {@code a -- b}, named when asked for. */
final class EdgeNames extends AbstractList<String> {
  private final Graph graph;

  /** For each node, how many edges have it or an earlier one as their lower end. */
  private final int[] edgesUpTo;

  EdgeNames(Graph graph) {
    this.graph = graph;
    edgesUpTo = new int[graph.size()];
    int count = 0;
    for (int node = 0; node < graph.size(); node++) {
      for (int rank = 0; rank < graph.degree(node); rank++) {
        count += graph.neighbour(node, rank) > node ? 1 : 0;
      }
      edgesUpTo[node] = count;
    }
  }

  /** Returns an edge's nodes, the lower first. */
  IntIntPair ends(int edge) {
    Objects.checkIndex(edge, size());
    int low = 0;
    int high = edgesUpTo.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edgesUpTo[middle] > edge) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return IntIntPair.of(low, graph.neighbour(low, graph.degree(low) - (edgesUpTo[low] - edge)));
  }

  @Override
  public String get(int edge) {
    IntIntPair ends = ends(edge);
    return graph.name(ends.leftInt()) + " -- " + graph.name(ends.rightInt());
  }

  @Override
  public int size() {
    return graph.edgeCount();
  }
}
