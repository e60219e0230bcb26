package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.BitsetCliqueSearch;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.run.Budget;

/**
 * Exact search for the heaviest independent set: reductions, then for each component branch and
 * bound, which suits dense graphs, or a sweep, which suits thin ones. Deterministic.
 */
public final class IndependentSetSearch {
  private static final long FIRST_ROUND_STEPS = 20_000;

  private IndependentSetSearch() {}

  /** Returns the best set that the budget allows to find. */
  public static HeavySet heaviest(WeightedGraph graph, Budget budget) {
    Kernel kernel = new Kernel(graph, budget);
    IntArrayList chosen = new IntArrayList();
    boolean proven = true;
    for (int[] component : kernel.rest().adjacency().components()) {
      WeightedGraph piece = kernel.rest().induced(component);
      HeavySet found = ofComponent(piece, piece.greedy(), budget);
      proven &= found.isProven();
      Arrays.stream(found.nodes()).forEach(place -> chosen.add(component[place]));
    }
    return new HeavySet(kernel.expand(chosen.toIntArray()), graph.weights(), proven);
  }

  /**
   * Searches a graph as it is, given a good set. The two methods take turns with growing budgets.
   */
  public static HeavySet ofComponent(WeightedGraph graph, int[] known, Budget budget) {
    HeavySet best = new HeavySet(known, graph.weights(), false);
    boolean dense = graph.adjacency().volume() > 0.2 * graph.size() * graph.size();
    boolean branches = graph.size() <= BitsetCliqueSearch.MAX_NODES;
    if (dense && branches) {
      return branch(graph, best, budget);
    }
    if (graph.size() <= 60) {
      best = branch(graph, best, budget.part(FIRST_ROUND_STEPS));
    }
    Optional<int[]> swept =
        best.isProven() ? Optional.of(best.nodes()) : SweepSearch.solve(graph, budget);
    if (swept.isPresent()) {
      return new HeavySet(swept.get(), graph.weights(), true);
    }
    return branches && !budget.isSpent() ? branch(graph, best, budget) : best;
  }

  private static HeavySet branch(WeightedGraph graph, HeavySet known, Budget budget) {
    int[] order = IntStream.range(0, graph.size()).toArray();
    long[] rivalry =
        Arrays.stream(order)
            .mapToLong(node -> graph.weightOf(graph.adjacency().neighbours(node)))
            .toArray();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(rivalry[a], rivalry[b]));
    WeightedGraph sorted = graph.induced(order);
    HeavySet found =
        BitsetCliqueSearch.independentSet(
            sorted.adjacency(), sorted.weights(), known.weight(), budget);
    int[] nodes =
        found.weight() > known.weight() ? WeightedGraph.lift(found.nodes(), order) : known.nodes();
    return new HeavySet(nodes, graph.weights(), found.isProven());
  }
}
