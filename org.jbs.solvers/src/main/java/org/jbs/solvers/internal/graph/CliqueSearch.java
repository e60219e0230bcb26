package org.jbs.solvers.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the heaviest clique of a graph of any size, within a budget. Deterministic.
 *
 * <p>A clique lies among the later neighbours of its first node in degeneracy order, so a sparse
 * graph falls into many small searches. A greedy pass comes first and gives them a floor.
 */
public final class CliqueSearch {
  private final Adjacency graph;
  private final long[] weights;
  private final Degeneracy degeneracy;
  private final int[] links;
  private HeavySet best;

  private CliqueSearch(Adjacency graph, long[] weights) {
    this.graph = graph;
    this.weights = weights;
    degeneracy = new Degeneracy(graph);
    links = new int[graph.size()];
    int[] heaviestNode =
        IntStream.range(0, graph.size()).reduce((a, b) -> weights[b] > weights[a] ? b : a).stream()
            .toArray();
    best = new HeavySet(heaviestNode, weights, false);
  }

  /** Returns the clique with the most nodes that the budget allows to find. */
  public static HeavySet largest(Adjacency graph, Budget budget) {
    long[] ones = new long[graph.size()];
    Arrays.fill(ones, 1);
    return heaviest(graph, ones, budget);
  }

  /**
   * Returns the heaviest clique that the budget allows to find, in ascending order.
   *
   * @param weights not negative, with a sum that fits a long
   */
  public static HeavySet heaviest(Adjacency graph, long[] weights, Budget budget) {
    return new CliqueSearch(graph, weights).run(budget);
  }

  private HeavySet run(Budget budget) {
    int[] roots = degeneracy.core(0);
    Budget greedy = budget.part(budget.left() / 2);
    int[] busiest = roots.clone();
    long[] load = new long[roots.length];
    Arrays.setAll(load, node -> weights[node] + weightOf(graph.neighbours(node)));
    IntArrays.mergeSort(busiest, (a, b) -> Long.compare(load[b], load[a]));
    for (int place = 0; place < roots.length && !greedy.isSpent(); place++) {
      if (load[busiest[place]] > best.weight()) {
        grow(busiest[place], load, greedy);
      }
    }
    boolean finished = true;
    for (int root : roots) {
      if (load[root] > best.weight()) {
        finished &= budget.spend(graph.degree(root)) && searchFrom(root, budget);
      }
    }
    return new HeavySet(Arrays.stream(best.nodes()).sorted().toArray(), weights, finished);
  }

  private void grow(int root, long[] load, Budget budget) {
    IntArrayList clique = IntArrayList.of(root);
    int[] candidates = graph.neighbours(root).clone();
    int count = candidates.length;
    long weight = weights[root];
    long reach = load[root];
    while (count > 0 && reach > best.weight()) {
      int pick = candidates[0];
      for (int place = 1; place < count; place++) {
        int node = candidates[place];
        if (weights[node] > weights[pick]
            || (weights[node] == weights[pick] && load[node] > load[pick])) {
          pick = node;
        }
      }
      clique.add(pick);
      weight += weights[pick];
      // A mark left by an earlier root is as true as a fresh one: it names a neighbour.
      for (int neighbour : graph.neighbours(pick)) {
        links[neighbour] = pick + 1;
      }
      int kept = 0;
      reach = weight;
      for (int place = 0; place < count; place++) {
        if (links[candidates[place]] == pick + 1) {
          reach += weights[candidates[place]];
          candidates[kept++] = candidates[place];
        }
      }
      budget.spend(graph.degree(pick) + 2L * count);
      count = kept;
    }
    keep(clique.toIntArray());
  }

  private boolean searchFrom(int root, Budget budget) {
    int[] later =
        Arrays.stream(graph.neighbours(root))
            .filter(node -> degeneracy.rank(node) > degeneracy.rank(root))
            .toArray();
    long floor = best.weight() - weights[root];
    if (weightOf(later) <= floor) {
      return true;
    }
    if (later.length > BitsetCliqueSearch.MAX_NODES) {
      return false;
    }
    IntArrays.quickSort(later, (a, b) -> degeneracy.rank(b) - degeneracy.rank(a));
    budget.spend(3 * Arrays.stream(later).mapToLong(graph::degree).sum());
    long[] local = Arrays.stream(later).mapToLong(node -> weights[node]).toArray();
    HeavySet found = BitsetCliqueSearch.clique(graph.induced(later), local, floor, budget);
    keep(
        IntStream.concat(
                IntStream.of(root), Arrays.stream(found.nodes()).map(place -> later[place]))
            .toArray());
    return found.isProven();
  }

  private void keep(int[] clique) {
    if (weightOf(clique) > best.weight()) {
      best = new HeavySet(clique, weights, false);
    }
  }

  private long weightOf(int[] nodes) {
    long sum = 0;
    for (int node : nodes) {
      sum += weights[node];
    }
    return sum;
  }
}
