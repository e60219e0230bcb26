package org.jbs.solvers.selection.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.graph.StepBudget;
import org.jbs.solvers.internal.independent.Annealing;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.Kernel;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.selection.IndependentSet;

/**
 * Closes the gap on a reduced graph from both sides.
 *
 * <p>Small components are solved at once. On the others, rounds of growing effort run annealing
 * beside exact search and bounds. Lanes only meet between rounds, which keeps untimed runs
 * repeatable.
 */
final class KernelSolver {
  private static final long SMALL_STEPS_PER_NODE = 5_000;
  private static final int MAX_EXACT_NODES = 5_000;
  private static final long UNTIMED_STEPS = 1_500_000_000;
  private static final int GROWTH = 3;
  private static final String FINISHED = "an exact search found no heavier set";

  private final Kernel kernel;
  private final SelectionBounds bounds;
  private final Search<IndependentSet> search;
  private final SplittableRandom random;
  private final IntArrayList settled = new IntArrayList();
  private final int[] openNodes;
  private final WeightedGraph open;
  private final long settledWeight;
  private final Map<Integer, int[]> optima = new HashMap<>();
  private int[] best;

  KernelSolver(Kernel kernel, SelectionBounds bounds, Search<IndependentSet> search) {
    this.kernel = kernel;
    this.bounds = bounds;
    this.search = search;
    random = new SplittableRandom(search.seed());
    IntArrayList unsettled = new IntArrayList();
    StepBudget budget = new StepBudget(UNTIMED_STEPS / 3, search::stopped);
    for (int[] component : kernel.rest().adjacency().components()) {
      Optional<int[]> optimum =
          optimum(
              kernel.rest(),
              component,
              new int[0],
              budget.part(SMALL_STEPS_PER_NODE * component.length));
      (optimum.isPresent() ? settled : unsettled)
          .addAll(IntArrayList.wrap(optimum.orElse(component)));
    }
    openNodes = unsettled.toIntArray();
    open = kernel.rest().induced(openNodes);
    settledWeight = kernel.offset() + kernel.rest().weightOf(settled.toIntArray());
    best = open.greedy();
  }

  void run() {
    offer(best, search);
    if (open.size() == 0) {
      search.prove(bounds.searched(settledWeight, FINISHED));
      return;
    }
    RelaxedBounds relaxed =
        new RelaxedBounds(
            open,
            search.seed(),
            (lane, units, reason) -> lane.prove(bounds.searched(settledWeight + units, reason)));
    long steps = 10_000_000 + 100 * open.adjacency().volume();
    long limit = search.isTimed() ? Long.MAX_VALUE / GROWTH : Math.max(steps, UNTIMED_STEPS / 2);
    for (; steps <= limit && !search.stopped() && !isSolved(); steps *= GROWTH) {
      round(steps, relaxed);
    }
  }

  private void round(long steps, RelaxedBounds relaxed) {
    int annealers = search.lanes(2);
    int[][] found = new int[annealers][];
    List<Consumer<Search<IndependentSet>>> lanes = new ArrayList<>();
    for (int number = 0; number < annealers; number++) {
      int index = number;
      SplittableRandom dice = random.split();
      lanes.add(
          lane -> {
            found[index] = best;
            if (index == 0) {
              searchExactly(steps, lane);
              relaxed.relax(steps, lane);
            }
            if (index == annealers - 1 || index > 0) {
              found[index] = anneal(steps, dice, lane);
            }
          });
    }
    search.inParallel(lanes);
    for (int[] set : found) {
      best = open.combine(best, set);
    }
    optima.values().forEach(optimum -> best = open.combine(best, optimum));
    offer(best, search);
    if (isSolved()) {
      search.prove(bounds.searched(settledWeight + open.weightOf(best), FINISHED));
    } else {
      relaxed.solveRegions(steps, search);
    }
  }

  /** Anneals a few times with the given steps in all, and keeps the best pieces of each. */
  private int[] anneal(long steps, SplittableRandom dice, Search<IndependentSet> lane) {
    StepBudget budget = new StepBudget(steps, lane::stopped);
    int[] combined = best;
    long sweeps = Math.min(100_000, steps / (15L * open.size()));
    while (!budget.isSpent()) {
      StepBudget cooling = new StepBudget(Long.MAX_VALUE, lane::stopped);
      combined = open.combine(combined, Annealing.improve(open, best, sweeps, dice, cooling));
      offer(combined, lane);
      budget.spend(
          lane.stopped() ? steps : Long.MAX_VALUE - cooling.left() + open.adjacency().volume());
    }
    return combined;
  }

  private void searchExactly(long steps, Search<IndependentSet> lane) {
    for (int[] component : open.adjacency().components()) {
      if (!optima.containsKey(component[0])) {
        StepBudget budget = new StepBudget(steps / open.size() * component.length, lane::stopped);
        optimum(open, component, best, budget)
            .ifPresent(optimum -> optima.put(component[0], optimum));
      }
    }
  }

  private boolean isSolved() {
    return optima.size() == open.adjacency().components().size();
  }

  private static Optional<int[]> optimum(
      WeightedGraph graph, int[] component, int[] known, StepBudget budget) {
    if (component.length > MAX_EXACT_NODES || !budget.spend(component.length)) {
      return Optional.empty();
    }
    int[] start =
        Arrays.stream(known)
            .map(graph.adjacency().places(component))
            .filter(place -> place >= 0)
            .toArray();
    HeavySet found = IndependentSetSearch.ofComponent(graph.induced(component), start, budget);
    return found.isProven()
        ? Optional.of(WeightedGraph.lift(found.nodes(), component))
        : Optional.empty();
  }

  private void offer(int[] chosen, Search<IndependentSet> lane) {
    IntArrayList all = new IntArrayList(settled);
    all.addElements(all.size(), WeightedGraph.lift(chosen, openNodes));
    lane.offer(IndependentSet.of(kernel.expand(all.toIntArray())));
  }
}
