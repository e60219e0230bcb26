package org.jbs.solvers.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/** Colourings that give each node in turn the lowest free colour. Colours count from 0. */
public final class GreedyColouring {
  public static final int NONE = -1;

  private static final int RANK_BITS = 32;

  private GreedyColouring() {}

  /** Returns an array in which no node has a colour. */
  public static int[] blank(int size) {
    int[] colours = new int[size];
    Arrays.fill(colours, NONE);
    return colours;
  }

  /** Returns one more than the highest colour. */
  public static int count(int[] colours) {
    return Arrays.stream(colours).max().orElse(NONE) + 1;
  }

  /** Colours, in place and in the given order, the nodes that have no colour yet. Linear time. */
  public static int[] complete(Adjacency graph, int[] order, int[] colours) {
    int[] takenFor = blank(graph.size() + 1);
    for (int node : order) {
      if (colours[node] == NONE) {
        for (int neighbour : graph.neighbours(node)) {
          if (colours[neighbour] != NONE) {
            takenFor[colours[neighbour]] = node;
          }
        }
        int colour = 0;
        while (takenFor[colour] == node) {
          colour++;
        }
        colours[node] = colour;
      }
    }
    return colours;
  }

  /**
   * Brélaz's DSATUR, in O(m log n): next is the node whose neighbours show the most colours, then
   * the one of highest degree. If the budget runs out, the rest is coloured by falling degree.
   */
  public static int[] dsatur(Adjacency graph, Budget budget) {
    int size = graph.size();
    int[] byDegree = IntStream.range(0, size).toArray();
    IntArrays.mergeSort(byDegree, (a, b) -> graph.degree(b) - graph.degree(a));
    long[] keys = new long[size];
    BitSet[] seen = new BitSet[size];
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    for (int rank = 0; rank < size; rank++) {
      keys[byDegree[rank]] = rank;
      seen[rank] = new BitSet();
      queue.enqueue(rank);
    }
    int[] colours = blank(size);
    while (!queue.isEmpty() && !budget.isSpent()) {
      int node = byDegree[(int) queue.dequeueLong()];
      if (colours[node] == NONE) {
        int colour = seen[node].nextClearBit(0);
        colours[node] = colour;
        for (int neighbour : graph.neighbours(node)) {
          if (colours[neighbour] == NONE && !seen[neighbour].get(colour)) {
            seen[neighbour].set(colour);
            keys[neighbour] -= 1L << RANK_BITS;
            queue.enqueue(keys[neighbour]);
          }
        }
        budget.spend(10L * graph.degree(node));
      }
    }
    return complete(graph, byDegree, colours);
  }
}
