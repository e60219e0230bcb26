package org.jbs.solvers.internal.independent;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Simulated annealing in which a node enters the set and pushes its neighbours out.
 *
 * <p>The weight that blocks each node is kept up to date, so a move is judged in constant time.
 */
public final class Annealing {

  /** Reshuffles a set locally. Temperatures are in mean weights of its nodes. */
  public static final double WARM = 0.22;

  /** Also melts wide patterns, such as which areas send and which receive over long links. */
  public static final double HOT = 0.6;

  private static final double COLD = 0.03;
  private static final int MAX_TRACKED_NODES = 5000;
  private static final double[] TOLERANCES =
      IntStream.range(0, 4096).mapToDouble(rank -> -StrictMath.log((rank + 0.5) / 4096)).toArray();

  private final WeightedGraph graph;
  private final long[] weights;
  private final boolean[] chosen;
  private final long[] gains;
  private long weight;
  private long steps;
  private long record;
  private boolean[] recordSet;

  private Annealing(WeightedGraph graph, int[] start) {
    this.graph = graph;
    weights = graph.weights();
    chosen = new boolean[graph.size()];
    gains = weights.clone();
    Arrays.stream(start).forEach(this::flip);
    record = weight;
    recordSet = chosen.clone();
  }

  /**
   * Cools once, over so many sweeps of the nodes, and returns a set no lighter than the start.
   *
   * @param heat the first temperature, such as {@link #WARM} or {@link #HOT}
   */
  public static int[] improve(
      WeightedGraph graph,
      int[] start,
      double heat,
      long sweeps,
      SplittableRandom random,
      Budget budget) {
    Annealing annealing = new Annealing(graph, start);
    double scale = (double) graph.weightOf(start) / Math.max(1, start.length);
    for (long sweep = 0; sweep < sweeps && !budget.isSpent(); sweep++) {
      annealing.sweep(scale * (heat + (COLD - heat) * sweep / sweeps), random, budget);
    }
    annealing.sweep(0, random, budget);
    annealing.sweep(0, random, budget);
    return graph.combine(members(annealing.recordSet), members(annealing.chosen));
  }

  private void sweep(double temperature, SplittableRandom random, Budget budget) {
    long dice = random.nextLong();
    double reach = -temperature * TOLERANCES[0];
    steps = gains.length;
    for (int node = 0; node < gains.length; node++) {
      long gain = gains[node];
      if (gain >= reach && !chosen[node] && weights[node] > 0) {
        dice = dice * 6364136223846793005L + 1442695040888963407L;
        steps += 2;
        // The small toll turns some even swaps down, or sweeps would drag the set along.
        if (gain > 0 || gain > temperature * (0.7 - TOLERANCES[(int) (dice >>> 52)])) {
          push(node);
        }
      }
    }
    budget.spend(steps);
  }

  private void push(int node) {
    if (gains[node] < 0 && weight > record && gains.length <= MAX_TRACKED_NODES) {
      record = weight;
      recordSet = chosen.clone();
    }
    for (int neighbour : graph.adjacency().neighbours(node)) {
      if (chosen[neighbour]) {
        flip(neighbour);
      }
    }
    flip(node);
  }

  private void flip(int node) {
    chosen[node] = !chosen[node];
    long change = chosen[node] ? weights[node] : -weights[node];
    weight += change;
    int[] neighbours = graph.adjacency().neighbours(node);
    for (int neighbour : neighbours) {
      gains[neighbour] -= change;
    }
    steps += 4 + neighbours.length;
  }

  private static int[] members(boolean[] set) {
    return IntStream.range(0, set.length).filter(node -> set[node]).toArray();
  }
}
