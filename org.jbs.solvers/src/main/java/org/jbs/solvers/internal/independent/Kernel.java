package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;

/**
 * What is left of a graph after reductions that keep the optimum, up to a known offset.
 *
 * <p>A node goes if a neighbour can always take its place without loss. A node whose neighbours
 * form a clique goes too, and its weight is taken off theirs and added to the offset.
 */
public final class Kernel {
  private final Adjacency graph;
  private final long[] weights;
  private final boolean[] gone;
  private final boolean[] queued;
  private final int[] markedBy;
  private final IntArrayList pending = new IntArrayList();
  private final IntArrayList transferred = new IntArrayList();
  private final int[] survivors;
  private final WeightedGraph rest;
  private long offset;

  public Kernel(WeightedGraph whole, Budget budget) {
    graph = whole.adjacency();
    weights = whole.weights().clone();
    gone = new boolean[graph.size()];
    queued = new boolean[graph.size()];
    markedBy = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      gone[node] = weights[node] == 0;
      enqueue(node);
    }
    while (!pending.isEmpty() && !budget.isSpent()) {
      int[] wave = pending.toIntArray();
      pending.clear();
      for (int place = 0; place < wave.length && !budget.isSpent(); place++) {
        queued[wave[place]] = false;
        if (!gone[wave[place]]) {
          budget.spend(reduceAt(wave[place]));
        }
      }
    }
    WeightedGraph reweighted = new WeightedGraph(graph, weights);
    int[] left = IntStream.range(0, graph.size()).filter(node -> !gone[node]).toArray();
    // Breadth-first numbering keeps neighbours close in memory.
    survivors =
        WeightedGraph.lift(
            graph.induced(left).components().stream().flatMapToInt(Arrays::stream).toArray(), left);
    rest = reweighted.induced(survivors);
  }

  public WeightedGraph rest() {
    return rest;
  }

  /** Returns by how much the optimum of the whole exceeds that of the rest. */
  public long offset() {
    return offset;
  }

  /** Returns the nodes of a set of the whole that are left, by their numbers in the rest. */
  public int[] restrict(int[] chosen) {
    return Arrays.stream(chosen).map(graph.places(survivors)).filter(place -> place >= 0).toArray();
  }

  /** Turns an independent set of the rest into one of the whole, heavier by the offset at least. */
  public int[] expand(int[] chosen) {
    IntArrayList order = new IntArrayList(WeightedGraph.lift(chosen, survivors));
    for (int place = transferred.size() - 1; place >= 0; place--) {
      order.add(transferred.getInt(place));
    }
    return new WeightedGraph(graph, weights).firstFit(order.toIntArray());
  }

  /** Removes the neighbours that this node can replace, or the node itself; returns the steps. */
  private long reduceAt(int node) {
    int[] around = graph.neighbours(node);
    long steps = around.length;
    boolean simplicial = true;
    for (int rival : around) {
      if (!gone[rival] && (simplicial || weights[rival] <= weights[node])) {
        for (int neighbour : graph.neighbours(rival)) {
          markedBy[neighbour] = rival + 1;
        }
        long displaced = 0;
        for (int other : around) {
          displaced +=
              other == rival || gone[other] || markedBy[other] == rival + 1 ? 0 : weights[other];
        }
        steps += graph.degree(rival) + around.length;
        if (weights[rival] + displaced <= weights[node]) {
          remove(rival);
        } else {
          simplicial &= displaced == 0;
        }
      }
    }
    if (simplicial) {
      offset += weights[node];
      transferred.add(node);
      remove(node);
      for (int neighbour : around) {
        // What is left of the clique is heavier than the node, or the node had replaced it.
        if (!gone[neighbour]) {
          weights[neighbour] -= weights[node];
          Arrays.stream(graph.neighbours(neighbour)).forEach(this::enqueue);
        }
      }
    }
    return steps;
  }

  private void remove(int node) {
    gone[node] = true;
    for (int neighbour : graph.neighbours(node)) {
      enqueue(neighbour);
    }
  }

  private void enqueue(int node) {
    if (!gone[node] && !queued[node]) {
      queued[node] = true;
      pending.add(node);
    }
  }
}
