package org.jbs.solvers.monitoring;

import java.util.List;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.numbers.WholeWeights;

/**
 * A graph whose weights are not negative.
 *
 * @param pinned the nodes that must be chosen, by number; kept ascending and without repeats
 */
public record MonitorInstance(Graph graph, List<Integer> pinned) {
  public MonitorInstance {
    WholeWeights.require(graph, "weight");
    pinned = pinned.stream().distinct().sorted().toList();
    for (int node : pinned) {
      if (node < 0 || node >= graph.size()) {
        throw new IllegalArgumentException("there is no node with the number " + node + " to pin");
      }
    }
  }

  /** Takes a graph in which no node is pinned. */
  public MonitorInstance(Graph graph) {
    this(graph, List.of());
  }
}
