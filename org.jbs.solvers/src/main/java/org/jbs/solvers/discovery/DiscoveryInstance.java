package org.jbs.solvers.discovery;

import java.util.Optional;
import org.jbs.solvers.Graph;
import org.jbs.solvers.discovery.internal.Admission;

/** A connected graph and the kind of query it answers. Node weights play no part. */
public record DiscoveryInstance(Graph graph, QueryModel model) {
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
  }
}
