package org.jbs.solvers.selection;

import java.util.List;
import java.util.Optional;
import org.jbs.solvers.Graph;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.spi.Pins;
import org.jbs.solvers.selection.internal.ShiftedGrid;

/**
 * A conflict graph whose weights are not negative.
 *
 * @param layout where the nodes lie, if they are links
 * @param pinned the nodes that must be chosen, by number; kept ascending and without repeats
 */
public record SelectionInstance(Graph graph, Optional<LinkLayout> layout, List<Integer> pinned) {
  public SelectionInstance {
    WholeWeights.require(graph, "weight");
    ShiftedGrid.requireSameLinks(graph, layout);
    pinned = Pins.of(pinned, graph.size(), "node");
  }

  /** Takes a graph in which no node is pinned. */
  public SelectionInstance(Graph graph, Optional<LinkLayout> layout) {
    this(graph, layout, List.of());
  }

  /** Takes a graph whose nodes have no positions. */
  public SelectionInstance(Graph graph) {
    this(graph, Optional.empty());
  }
}
