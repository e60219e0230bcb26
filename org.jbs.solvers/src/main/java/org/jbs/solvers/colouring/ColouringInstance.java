package org.jbs.solvers.colouring;

import org.jbs.solvers.Graph;
import org.jbs.solvers.colouring.internal.Conflicts;
import org.jbs.solvers.internal.Words;

/**
 * A graph to colour; its weights play no part.
 *
 * @param distance 1 separates neighbours, 2 also nodes with a common neighbour
 */
public record ColouringInstance(Graph graph, int distance) {
  public ColouringInstance {
    if (distance != 1 && distance != 2) {
      throw new IllegalArgumentException("the distance must be 1 or 2, not " + distance);
    }
    if (distance == 2 && Conflicts.pairsWithinTwoHops(graph) > Conflicts.MAX_PAIRS) {
      throw new IllegalArgumentException(
          "the graph is too large for distance 2: it has more than "
              + Words.count(Conflicts.MAX_PAIRS, "path")
              + " of up to two edges");
    }
  }

  /** Separates neighbours only. */
  public ColouringInstance(Graph graph) {
    this(graph, 1);
  }
}
