package org.jbs.solvers.monitoring;

import java.util.List;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.spi.Pins;

/**
 * A graph whose weights are not negative.
 *
 * @param pinned the nodes that must be chosen, by number; kept ascending and without repeats
 */
public record MonitorInstance(Graph graph, List<Integer> pinned) {
  public MonitorInstance {
    WholeWeights.require(graph, "weight");
    pinned = Pins.of(pinned, graph.size(), "node");
  }

  /** Takes a graph in which no node is pinned. */
  public MonitorInstance(Graph graph) {
    this(graph, List.of());
  }
}
