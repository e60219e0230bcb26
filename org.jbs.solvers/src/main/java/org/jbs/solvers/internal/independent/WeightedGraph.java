package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;

/** A graph whose nodes have weights that are not negative and sum to less than 2^60. */
public final class WeightedGraph {
  private final Adjacency adjacency;
  private final long[] weights;

  /** Takes the weights without copying them. */
  public WeightedGraph(Adjacency adjacency, long[] weights) {
    this.adjacency = adjacency;
    this.weights = weights;
  }

  public Adjacency adjacency() {
    return adjacency;
  }

  public long[] weights() {
    return weights;
  }

  public int size() {
    return weights.length;
  }

  public long weightOf(int[] nodes) {
    long sum = 0;
    for (int node : nodes) {
      sum += weights[node];
    }
    return sum;
  }

  /** Returns the subgraph whose node i is {@code nodes[i]}. */
  public WeightedGraph induced(int[] nodes) {
    return new WeightedGraph(
        adjacency.induced(nodes), Arrays.stream(nodes).mapToLong(node -> weights[node]).toArray());
  }

  /** Translates places in a subgraph back to the nodes that induced it. */
  public static int[] lift(int[] places, int[] nodes) {
    return Arrays.stream(places).map(place -> nodes[place]).toArray();
  }

  /** Returns a maximal independent set, chosen by weight per neighbour. */
  public int[] greedy() {
    double[] merit = new double[size()];
    Arrays.setAll(merit, node -> weights[node] / (adjacency.degree(node) + 1.0));
    return greedy(merit);
  }

  /** Returns a maximal independent set, chosen by falling merit. */
  public int[] greedy(double[] merit) {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(merit[b], merit[a]));
    return firstFit(order);
  }

  /** Takes each listed node that is still free. */
  public int[] firstFit(int[] order) {
    boolean[] blocked = new boolean[size()];
    IntArrayList chosen = new IntArrayList();
    for (int node : order) {
      if (!blocked[node]) {
        chosen.add(node);
        blocked[node] = true;
        for (int neighbour : adjacency.neighbours(node)) {
          blocked[neighbour] = true;
        }
      }
    }
    return chosen.toIntArray();
  }

  /**
   * Combines two independent sets: wherever they differ, each connected piece takes the heavier.
   */
  public int[] combine(int[] first, int[] second) {
    int[] side = new int[size()];
    Arrays.stream(first).forEach(node -> side[node]++);
    Arrays.stream(second).forEach(node -> side[node]--);
    IntArrayList chosen =
        new IntArrayList(Arrays.stream(first).filter(node -> side[node] == 0).toArray());
    int[] hops = Arrays.stream(side).map(sign -> sign == 0 ? 0 : -1).toArray();
    for (int root = 0; root < size(); root++) {
      if (hops[root] < 0) {
        int[] piece = adjacency.explore(root, hops);
        int winner =
            Arrays.stream(piece).mapToLong(node -> side[node] * weights[node]).sum() > 0 ? 1 : -1;
        Arrays.stream(piece).filter(node -> side[node] == winner).forEach(chosen::add);
      }
    }
    return chosen.toIntArray();
  }
}
