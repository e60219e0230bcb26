package org.jbs.solvers.colouring.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;

/**
 * Decides whether so many colours suffice, by backtracking in DSATUR's order. Can be resumed.
 *
 * <p>A clique is coloured first, and of the unused colours only one is tried. Ties go to the node
 * with the most uncoloured neighbours, weighted by its dead ends. Exponential time.
 */
final class Backtracking {
  static final int MAX_NODES = 3000;

  private final Adjacency graph;
  private final int palette;
  private final int[] clique;
  private final int[] colours;
  private final int[] rivals;
  private final int[] saturation;
  private final int[] openDegree;
  private final long[] deadEnds;

  /** The coloured nodes in order, then the others. */
  private final int[] path;

  private final int[] usedBefore;
  private int depth;

  Backtracking(Adjacency graph, int palette, int[] clique) {
    this.graph = graph;
    this.palette = palette;
    this.clique = clique;
    colours = GreedyColouring.blank(graph.size());
    rivals = new int[graph.size() * palette];
    saturation = new int[graph.size()];
    openDegree = IntStream.range(0, graph.size()).map(graph::degree).toArray();
    deadEnds = new long[graph.size()];
    path =
        IntStream.concat(Arrays.stream(clique), IntStream.range(0, graph.size()))
            .distinct()
            .toArray();
    usedBefore = new int[graph.size() + 1];
  }

  boolean isRefuted() {
    return depth < 0;
  }

  /** Searches on; nothing is returned if the budget is spent or there is no colouring. */
  Optional<int[]> run(Budget budget) {
    while (depth >= 0 && depth < path.length && !budget.isSpent()) {
      int node = path[depth];
      int tried = colours[node];
      if (tried != GreedyColouring.NONE) {
        paint(node, tried, -1);
      }
      int end = Math.min(palette, usedBefore[depth] + 1);
      int colour = tried + 1;
      while (colour < end && rivals[node * palette + colour] > 0) {
        colour++;
      }
      if (colour < end) {
        colours[node] = colour;
        paint(node, colour, 1);
        usedBefore[depth + 1] = Math.max(usedBefore[depth], colour + 1);
        chooseNext(++depth);
      } else {
        deadEnds[node] += tried == GreedyColouring.NONE ? 1 : 0;
        colours[node] = GreedyColouring.NONE;
        depth--;
      }
      budget.spend(10 + 2L * graph.degree(node) + (path.length - depth) / 2);
    }
    return depth == path.length ? Optional.of(colours) : Optional.empty();
  }

  private void paint(int node, int colour, int change) {
    int threshold = change > 0 ? 1 : 0;
    for (int neighbour : graph.neighbours(node)) {
      int cell = neighbour * palette + colour;
      rivals[cell] += change;
      saturation[neighbour] += rivals[cell] == threshold ? change : 0;
      openDegree[neighbour] -= change;
    }
  }

  private void chooseNext(int at) {
    if (at >= clique.length && at < path.length) {
      int best = at;
      for (int place = at + 1; place < path.length; place++) {
        int node = path[place];
        int leader = path[best];
        if (saturation[node] > saturation[leader]
            || (saturation[node] == saturation[leader] && urgency(node) > urgency(leader))) {
          best = place;
        }
      }
      IntArrays.swap(path, at, best);
    }
  }

  private long urgency(int node) {
    return openDegree[node] * (8L + Long.SIZE - Long.numberOfLeadingZeros(deadEnds[node]));
  }
}
