package org.jbs.solvers.domination.internal.backbone;

import java.util.Arrays;
import org.jbs.solvers.internal.setcover.IndexSet;

/** The connected pieces of a backbone, as they were when last labelled. */
final class Pieces {
  private final Backbone backbone;
  final int[] pieceOf;
  // The members, piece after piece.
  private final int[] order;
  private final int[] starts;
  private int count;

  Pieces(Backbone backbone) {
    this.backbone = backbone;
    pieceOf = new int[backbone.graph.size()];
    order = new int[backbone.graph.size()];
    starts = new int[backbone.graph.size() + 1];
  }

  /** Labels the chosen nodes and returns the number of pieces. */
  int label() {
    IndexSet chosen = backbone.chosen;
    for (int index = 0; index < chosen.size(); index++) {
      pieceOf[chosen.get(index)] = -1;
    }
    count = 0;
    int tail = 0;
    for (int index = 0; tail < chosen.size(); index++) {
      if (pieceOf[chosen.get(index)] < 0) {
        order[tail++] = chosen.get(index);
        pieceOf[chosen.get(index)] = count;
        for (int head = starts[count]; head < tail; head++) {
          int[] links = backbone.links[order[head]];
          for (int at = backbone.linkCounts[order[head]] - 1; at >= 0; at--) {
            if (pieceOf[links[at]] < 0) {
              pieceOf[links[at]] = count;
              order[tail++] = links[at];
            }
          }
        }
        starts[++count] = tail;
      }
    }
    backbone.work += 6L * chosen.size();
    return count;
  }

  int[] members(int piece) {
    return Arrays.copyOfRange(order, starts[piece], starts[piece + 1]);
  }

  int smallest() {
    int smallest = 0;
    for (int piece = 1; piece < count; piece++) {
      if (starts[piece + 1] - starts[piece] < starts[smallest + 1] - starts[smallest]) {
        smallest = piece;
      }
    }
    return smallest;
  }
}
