package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.graph.Adjacency;

/** Makes a damaged backbone dominating and connected again, with some noise, and can undo it. */
final class Repair {
  private static final double NOISE = 0.4;
  private static final double SHUNNED = 4;

  private final Backbone backbone;
  private final Adjacency graph;
  private final SplittableRandom random;
  private final Pieces pieces;
  private final IntArrayList flips = new IntArrayList();
  private final boolean[] touched;
  private final int[] gains;
  private final int[] cameFrom;
  private final long[] reachedIn;
  private final LongHeapPriorityQueue frontier = new LongHeapPriorityQueue();
  private long searches;

  Repair(Backbone backbone, SplittableRandom random) {
    this.backbone = backbone;
    this.random = random;
    graph = backbone.graph;
    pieces = new Pieces(backbone);
    touched = new boolean[graph.size()];
    gains = new int[graph.size()];
    cameFrom = new int[graph.size()];
    reachedIn = new long[graph.size()];
  }

  /** Starts a move. */
  void begin() {
    while (!flips.isEmpty()) {
      touched[flips.popInt()] = false;
    }
  }

  void flip(int node) {
    backbone.flip(node);
    flips.add(node);
    touched[node] = true;
  }

  /** Tells whether this move has added or removed a node. */
  boolean touched(int node) {
    return touched[node];
  }

  void undo() {
    for (int index = flips.size() - 1; index >= 0; index--) {
      backbone.flip(flips.getInt(index));
    }
  }

  /** Mends the backbone, given what one of its nodes typically costs. */
  void mend(double typical) {
    int count = pieces.label();
    if (backbone.undominated.size() > 0) {
      double joining = 2 * random.nextDouble() * backbone.undominated.size();
      while (backbone.undominated.size() > 0) {
        dominate(backbone.undominated.draw(random), joining, typical);
      }
      count = pieces.label();
    }
    while (count > 1) {
      join(pieces.smallest());
      count = count == 2 ? 1 : pieces.label();
    }
  }

  /** Chooses the node next to an open one that dominates and joins the most for its price. */
  private void dominate(int open, double joining, double typical) {
    tally(1);
    int pick = open;
    double pickMerit = merit(open, joining, typical);
    for (int node : graph.neighbours(open)) {
      double merit = merit(node, joining, typical);
      if (merit > pickMerit) {
        pick = node;
        pickMerit = merit;
      }
    }
    tally(-1);
    backbone.work += 10L * graph.degree(open);
    pieces.pieceOf[pick] =
        backbone.linkCounts[pick] == 0 ? ~pick : pieces.pieceOf[backbone.links[pick][0]];
    flip(pick);
  }

  private void tally(int change) {
    for (int index = 0; index < backbone.undominated.size(); index++) {
      int open = backbone.undominated.get(index);
      gains[open] += change;
      for (int node : graph.neighbours(open)) {
        gains[node] += change;
      }
      backbone.work += graph.degree(open);
    }
  }

  private double merit(int node, double joining, double typical) {
    if (backbone.linkCounts[node] == 0) {
      return gains[node] / (price(node) + typical);
    }
    boolean joins = linksBeyond(node, pieces.pieceOf[backbone.links[node][0]]);
    return (gains[node] + (joins ? joining : 0)) / (price(node) + 0.1 * typical);
  }

  private double price(int node) {
    return (backbone.costs[node] + 0.01)
        * (1 + NOISE * random.nextDouble())
        * (touched[node] ? SHUNNED : 1);
  }

  private boolean linksBeyond(int node, int piece) {
    for (int at = 0; at < backbone.linkCounts[node]; at++) {
      if (pieces.pieceOf[backbone.links[node][at]] != piece) {
        return true;
      }
    }
    return false;
  }

  /** Adds a cheapest path from a piece to any other, by Dijkstra's search with prices on nodes. */
  private void join(int piece) {
    searches++;
    frontier.clear();
    float cheapest = Float.POSITIVE_INFINITY;
    for (int member : pieces.members(piece)) {
      cheapest = expand(member, 0, piece, cheapest);
    }
    long entry = frontier.dequeueLong();
    while (!linksBeyond((int) entry, piece)) {
      cheapest = expand((int) entry, Float.intBitsToFloat((int) (entry >>> 32)), piece, cheapest);
      entry = frontier.dequeueLong();
    }
    for (int node = (int) entry; !backbone.chosen.contains(node); node = cameFrom[node]) {
      flip(node);
    }
  }

  /** Reaches a node's neighbours, and returns the price of the cheapest whole path known. */
  private float expand(int from, float distance, int piece, float cheapestSoFar) {
    float cheapest = cheapestSoFar;
    for (int node : graph.neighbours(from)) {
      if (reachedIn[node] != searches && !backbone.chosen.contains(node)) {
        reachedIn[node] = searches;
        float total = distance + (float) price(node);
        if (total < cheapest) {
          cameFrom[node] = from;
          frontier.enqueue((long) Float.floatToIntBits(total) << 32 | node);
          cheapest = linksBeyond(node, piece) ? total : cheapest;
          backbone.work += 12;
        }
      }
    }
    backbone.work += 2L * graph.degree(from);
    return cheapest;
  }
}
