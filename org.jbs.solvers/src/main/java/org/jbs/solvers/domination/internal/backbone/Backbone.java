package org.jbs.solvers.domination.internal.backbone;

import java.util.Arrays;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.setcover.IndexSet;

/** A changing set of nodes that knows, for every node, which of its neighbours are in the set. */
final class Backbone {
  final Adjacency graph;
  final long[] costs;
  final IndexSet chosen;
  final IndexSet undominated;

  /**
   * The first {@code linkCounts[node]} entries of {@code links[node]} are its chosen neighbours.
   */
  final int[][] links;

  final int[] linkCounts;

  /** For a chosen node, how many nodes outside the set have no other chosen neighbour. */
  final int[] dependants;

  long cost;
  long work;

  Backbone(Adjacency graph, long[] costs, int[] start) {
    this.graph = graph;
    this.costs = costs;
    chosen = new IndexSet(graph.size());
    undominated = new IndexSet(graph.size());
    links = new int[graph.size()][];
    linkCounts = new int[graph.size()];
    dependants = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      links[node] = new int[Math.min(4, graph.degree(node))];
      undominated.add(node);
    }
    for (int node : start) {
      flip(node);
    }
  }

  /** Adds a node, or removes it if it is chosen. */
  void flip(int node) {
    boolean adding = !chosen.contains(node);
    if (adding) {
      account(node, -1);
      chosen.add(node);
    }
    for (int neighbour : graph.neighbours(node)) {
      boolean outside = !chosen.contains(neighbour);
      if (outside) {
        account(neighbour, -1);
      }
      if (adding) {
        link(neighbour, node);
      } else {
        unlink(neighbour, node);
      }
      if (outside) {
        account(neighbour, 1);
      }
    }
    if (!adding) {
      chosen.remove(node);
      account(node, 1);
    }
    cost += adding ? costs[node] : -costs[node];
    work += 4L * graph.degree(node);
  }

  /** Enters or withdraws what a node outside the set depends on. */
  private void account(int node, int change) {
    if (linkCounts[node] == 1) {
      dependants[links[node][0]] += change;
    } else if (linkCounts[node] == 0 && change > 0) {
      undominated.add(node);
    } else if (linkCounts[node] == 0) {
      undominated.remove(node);
    }
  }

  private void link(int node, int member) {
    if (linkCounts[node] == links[node].length) {
      links[node] = Arrays.copyOf(links[node], 2 * linkCounts[node]);
    }
    links[node][linkCounts[node]++] = member;
  }

  private void unlink(int node, int member) {
    int at = 0;
    while (links[node][at] != member) {
      at++;
    }
    links[node][at] = links[node][--linkCounts[node]];
  }
}
