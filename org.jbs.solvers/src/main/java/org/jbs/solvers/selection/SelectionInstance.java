package org.jbs.solvers.selection;

import java.util.Optional;
import org.jbs.solvers.Graph;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.selection.internal.ShiftedGrid;

/**
 * A conflict graph whose weights are not negative.
 *
 * @param layout where the nodes lie, if they are links
 */
public record SelectionInstance(Graph graph, Optional<LinkLayout> layout) {
  public SelectionInstance {
    WholeWeights.require(graph, "weight");
    ShiftedGrid.requireSameLinks(graph, layout);
  }

  /** Takes a graph whose nodes have no positions. */
  public SelectionInstance(Graph graph) {
    this(graph, Optional.empty());
  }
}
