package org.jbs.solvers.discovery;

import java.util.List;
import java.util.Optional;
import org.jbs.solvers.Graph;
import org.jbs.solvers.discovery.internal.Admission;
import org.jbs.solvers.internal.spi.Pins;

/**
 * A connected graph and the kind of query it answers. Node weights play no part.
 *
 * @param pinned the nodes that must be queried, by number; kept ascending and without repeats
 */
public record DiscoveryInstance(Graph graph, QueryModel model, List<Integer> pinned) {
  /**
   * Checks the graph.
   *
   * @throws IllegalArgumentException if it is not connected, or has more than 20,000 nodes or
   *     500,000 edges
   */
  public DiscoveryInstance {
    Optional<String> fault = Admission.excess(graph).or(() -> Admission.split(graph));
    if (fault.isPresent()) {
      throw new IllegalArgumentException("the graph " + fault.get());
    }
    pinned = Pins.of(pinned, graph.size(), "node");
  }

  /** Takes a graph in which no node is pinned. */
  public DiscoveryInstance(Graph graph, QueryModel model) {
    this(graph, model, List.of());
  }
}
