package org.jbs.solvers.timetabling;

import java.util.Optional;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.selection.internal.ShiftedGrid;

/**
 * A conflict graph whose weights, the demands, are not negative.
 *
 * @param layout where the nodes lie, if they are links
 */
public record TimetableInstance(Graph graph, Optional<LinkLayout> layout) {
  public TimetableInstance {
    WholeWeights.require(graph, "demand");
    ShiftedGrid.requireSameLinks(graph, layout);
  }

  /** Takes a graph whose nodes have no positions. */
  public TimetableInstance(Graph graph) {
    this(graph, Optional.empty());
  }

  /** Returns for how long a node has to be active. */
  public Rational demand(int node) {
    return Rational.of(graph.weights().exact(node));
  }
}
