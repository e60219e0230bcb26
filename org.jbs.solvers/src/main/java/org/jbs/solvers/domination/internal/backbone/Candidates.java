package org.jbs.solvers.domination.internal.backbone;

import java.util.Arrays;
import java.util.BitSet;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * The nodes that a cheapest backbone needs to choose from. A node is left out if a neighbour costs
 * no more and is next to all that it is next to, as that neighbour can take its place.
 */
final class Candidates {
  private Candidates() {}

  static BitSet of(Adjacency graph, long[] costs) {
    BitSet candidates = new BitSet();
    candidates.set(0, graph.size());
    int[] nextTo = new int[graph.size()];
    Arrays.fill(nextTo, -1);
    for (int node = 0; node < graph.size(); node++) {
      // Only a candidate may replace others, so that of two twins one stays.
      if (candidates.get(node)) {
        nextTo[node] = node;
        for (int neighbour : graph.neighbours(node)) {
          nextTo[neighbour] = node;
        }
        for (int neighbour : graph.neighbours(node)) {
          if (costs[node] <= costs[neighbour]
              && allAre(graph.neighbours(neighbour), nextTo, node)) {
            candidates.clear(neighbour);
          }
        }
      }
    }
    return candidates;
  }

  private static boolean allAre(int[] nodes, int[] marks, int mark) {
    for (int node : nodes) {
      if (marks[node] != mark) {
        return false;
      }
    }
    return true;
  }
}
