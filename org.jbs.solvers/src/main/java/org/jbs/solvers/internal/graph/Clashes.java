package org.jbs.solvers.internal.graph;

import java.util.List;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Violation;

/** Checks sets of nodes that are to be active together. For one thread. */
public final class Clashes {
  /** The most faults that a checker reports. */
  public static final int MAX_FAULTS = 100;

  private final Graph graph;
  private final int[] lastSet;
  private int set;

  public Clashes(Graph graph) {
    this.graph = graph;
    lastSet = new int[graph.size()];
  }

  /**
   * Adds a fault for each unknown or repeated node and each pair that conflicts.
   *
   * @param where how the nodes are together, as in "are both chosen"
   */
  public void check(int[] nodes, String where, List<Violation> faults) {
    set++;
    for (int place = 0; place < nodes.length && faults.size() < MAX_FAULTS; place++) {
      int node = nodes[place];
      if (node < 0 || node >= graph.size()) {
        faults.add(Violation.of("there is no node with the number " + node));
      } else if (lastSet[node] == set) {
        faults.add(Violation.of(graph.name(node) + " is listed twice", graph.name(node)));
      } else {
        lastSet[node] = set;
        for (int rank = 0; rank < graph.degree(node); rank++) {
          if (lastSet[graph.neighbour(node, rank)] == set) {
            String rival = graph.name(graph.neighbour(node, rank));
            faults.add(
                Violation.of(
                    rival + " and " + graph.name(node) + " conflict, but " + where,
                    graph.name(node),
                    rival));
            break;
          }
        }
      }
    }
  }
}
