package org.jbs.solvers.internal.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;

/**
 * Cliques with prices that add up, at every node, to at least its weight.
 *
 * <p>An independent set meets each clique once at most, so it weighs no more than all the prices. A
 * cover may also hold groups that are met twice at most; their prices count twice.
 */
public record CliqueCover(List<PricedClique> cliques) {
  public long total() {
    return cliques.stream().mapToLong(clique -> clique.capacity() * clique.price()).sum();
  }

  /** Covers the nodes in the given order, each by cliques that take in its uncovered neighbours. */
  public static CliqueCover greedy(WeightedGraph graph, int[] order, Budget budget) {
    long[] unpaid = graph.weights().clone();
    CliqueGrower grower = new CliqueGrower(graph.adjacency());
    double[] need = Arrays.stream(unpaid).asDoubleStream().toArray();
    List<PricedClique> cliques = new ArrayList<>();
    for (int node : order) {
      if (unpaid[node] > 0) {
        int[] members =
            budget.isSpent() ? new int[] {node} : grower.grow(node, -1, need, 0, budget);
        long price = unpaid[node];
        for (int member : members) {
          unpaid[member] -= price;
          need[member] = (double) unpaid[member];
        }
        cliques.add(new PricedClique(members, 1, price));
      }
    }
    return new CliqueCover(cliques);
  }
}
