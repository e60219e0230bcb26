package org.jbs.solvers.domination.internal.backbone;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;

/** Finds the nodes without which a connected graph falls apart, by one depth-first search. */
public final class CutNodes {
  private final int[] entered;
  private final int[] lowest;
  private final int[] unexplored;
  private final int[] path;
  private final boolean[] cuts;
  private int clock;

  CutNodes(int size) {
    entered = new int[size];
    lowest = new int[size];
    unexplored = new int[size];
    path = new int[size];
    cuts = new boolean[size];
  }

  /** Tells for each node of a connected graph whether it is a cut node. */
  public static boolean[] of(Adjacency graph) {
    CutNodes search = new CutNodes(graph.size());
    if (graph.size() > 0) {
      search.find(
          IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new),
          IntStream.range(0, graph.size()).map(graph::degree).toArray(),
          0);
    }
    return search.cuts;
  }

  boolean isCut(int node) {
    return cuts[node];
  }

  /** Searches from a root, through the first {@code degrees[node]} entries of each list. */
  void find(int[][] lists, int[] degrees, int root) {
    if (clock > Integer.MAX_VALUE - entered.length) {
      Arrays.fill(entered, 0);
      clock = 0;
    }
    int before = clock;
    int depth = 0;
    int branches = 0;
    enter(root, 0, degrees);
    while (depth >= 0) {
      int node = path[depth];
      if (unexplored[node] > 0) {
        int next = lists[node][--unexplored[node]];
        if (entered[next] <= before) {
          branches += depth == 0 ? 1 : 0;
          enter(next, ++depth, degrees);
        } else {
          lowest[node] = Math.min(lowest[node], entered[next]);
        }
      } else if (--depth >= 0) {
        int parent = path[depth];
        lowest[parent] = Math.min(lowest[parent], lowest[node]);
        cuts[parent] |= lowest[node] >= entered[parent];
      }
    }
    cuts[root] = branches > 1;
  }

  private void enter(int node, int depth, int[] degrees) {
    path[depth] = node;
    entered[node] = ++clock;
    lowest[node] = clock;
    unexplored[node] = degrees[node];
    cuts[node] = false;
  }
}
