package org.jbs.solvers.colouring.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;

/**
 * Hertz and de Werra's tabu search for a colouring with a fixed number of colours.
 *
 * <p>Each move recolours a node that is in a clash so that the fewest clashes remain, and bars its
 * way back for a time that grows with the clashes, as Galinier and Hao propose.
 */
final class TabuSearch {
  private static final int OWN = 1 << 28;

  private final Adjacency graph;
  private final int palette;
  private final SplittableRandom random;

  /** By node and colour, the neighbours that have it. */
  private final int[] rivals;

  private final int[] barredUntil;
  private final int[] clashing;
  private final int[] placeOf;
  private int[] colours = {};
  private int clashingCount;
  private int clashes;

  TabuSearch(Adjacency graph, int palette, SplittableRandom random) {
    this.graph = graph;
    this.palette = palette;
    this.random = random;
    rivals = new int[graph.size() * palette];
    barredUntil = new int[rivals.length];
    clashing = new int[graph.size()];
    placeOf = new int[graph.size()];
  }

  /**
   * Replaces the colours by the best that so many moves reach, and returns the clashes left. Nodes
   * without a colour first get the one that clashes least.
   */
  int improve(int[] best, int moves, Budget budget) {
    load(best);
    budget.spend(graph.volume() + rivals.length);
    System.arraycopy(colours, 0, best, 0, best.length);
    int fewest = clashes;
    IntArrayList changed = new IntArrayList();
    for (int move = 1; move <= moves && fewest > 0 && !budget.isSpent(); move++) {
      int cell = bestMove(move, fewest - clashes);
      budget.spend(20 + (long) clashingCount * palette / 2);
      if (cell >= 0) {
        int node = cell / palette;
        barredUntil[node * palette + colours[node]] =
            move + 1 + random.nextInt(10) + clashingCount * 3 / 5;
        recolour(node, cell % palette);
        budget.spend(graph.degree(node));
        changed.add(node);
      }
      if (clashes <= fewest) {
        fewest = clashes;
        changed.forEach(node -> best[node] = colours[node]);
        changed.clear();
      }
    }
    return fewest;
  }

  private void load(int[] start) {
    colours = start.clone();
    Arrays.fill(rivals, 0);
    Arrays.fill(barredUntil, 0);
    Arrays.fill(placeOf, -1);
    for (boolean blank : new boolean[] {false, true}) {
      for (int node = 0; node < colours.length; node++) {
        if (blank == (start[node] == GreedyColouring.NONE)) {
          colours[node] = blank ? quietest(node) : start[node];
          for (int neighbour : graph.neighbours(node)) {
            rivals[neighbour * palette + colours[node]]++;
          }
        }
      }
    }
    clashingCount = 0;
    clashes = 0;
    for (int node = 0; node < colours.length; node++) {
      clashes += rivals[node * palette + colours[node]];
      barredUntil[node * palette + colours[node]] = OWN;
      relist(node);
    }
    clashes /= 2;
  }

  private int quietest(int node) {
    int first = random.nextInt(palette);
    int best = first;
    for (int step = 1; step < palette; step++) {
      int colour = (first + step) % palette;
      best = rivals[node * palette + colour] < rivals[node * palette + best] ? colour : best;
    }
    return best;
  }

  /**
   * Returns the cell of the best move that is not barred or beats the record; -1 if there is none.
   */
  private int bestMove(int move, int toRecord) {
    int best = -1;
    int least = Integer.MAX_VALUE / 2;
    int ties = 0;
    for (int place = 0; place < clashingCount; place++) {
      int row = clashing[place] * palette;
      int now = rivals[row + colours[clashing[place]]];
      for (int cell = row; cell < row + palette; cell++) {
        int change = rivals[cell] - now;
        if (change <= least && (barredUntil[cell] <= move || change < toRecord)) {
          ties = change < least ? 1 : ties + 1;
          least = change;
          if (ties == 1 || (random.nextInt() & 0xffffffffL) * ties < 1L << 32) {
            best = cell;
          }
        }
      }
    }
    return best;
  }

  private void recolour(int node, int colour) {
    int old = colours[node];
    clashes += rivals[node * palette + colour] - rivals[node * palette + old];
    colours[node] = colour;
    barredUntil[node * palette + colour] = OWN;
    for (int neighbour : graph.neighbours(node)) {
      rivals[neighbour * palette + old]--;
      rivals[neighbour * palette + colour]++;
      if (colours[neighbour] == old || colours[neighbour] == colour) {
        relist(neighbour);
      }
    }
    relist(node);
  }

  private void relist(int node) {
    boolean inClash = rivals[node * palette + colours[node]] > 0;
    if (inClash && placeOf[node] < 0) {
      placeOf[node] = clashingCount;
      clashing[clashingCount++] = node;
    } else if (!inClash && placeOf[node] >= 0) {
      int last = clashing[--clashingCount];
      clashing[placeOf[node]] = last;
      placeOf[last] = placeOf[node];
      placeOf[node] = -1;
    }
  }
}
