package org.jbs.solvers.colouring.internal;

import java.util.Arrays;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.independent.WeightedGraph;

/**
 * The nodes that decide whether k colours suffice.
 *
 * <p>A node with fewer than k neighbours always finds a colour, so such nodes are peeled off and
 * coloured last.
 */
final class Core {
  private final Adjacency whole;
  private final Degeneracy degeneracy;
  private final int[] nodes;
  private final Adjacency graph;

  Core(Adjacency whole, Degeneracy degeneracy, int colours) {
    this.whole = whole;
    this.degeneracy = degeneracy;
    nodes = degeneracy.core(colours);
    graph = whole.induced(nodes);
  }

  Adjacency graph() {
    return graph;
  }

  /** Returns the nodes of the whole graph at these places. */
  int[] lift(int[] places) {
    return WeightedGraph.lift(places, nodes);
  }

  int[] restrict(Colours colours) {
    return Arrays.stream(nodes).map(node -> colours.colourOf(node) - 1).toArray();
  }

  /** Completes a colouring of the core, with no new colour beyond the k-th. */
  Colours extend(int[] coloured) {
    int[] colours = GreedyColouring.blank(whole.size());
    for (int place = 0; place < nodes.length; place++) {
      colours[nodes[place]] = coloured[place];
    }
    return Palette.colours(GreedyColouring.complete(whole, degeneracy.core(0), colours));
  }
}
