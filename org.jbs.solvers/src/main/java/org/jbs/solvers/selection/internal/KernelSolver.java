package org.jbs.solvers.selection.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.Annealing;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.Kernel;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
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
  private static final long FIRST_STEPS = 10_000_000;
  private static final long UNTIMED_STEPS = 150_000_000;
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
    Budget budget = new Budget(3 * UNTIMED_STEPS, search::stopped);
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
    long steps = FIRST_STEPS + 100 * open.adjacency().volume();
    long limit = search.isTimed() ? Long.MAX_VALUE : Math.max(steps, UNTIMED_STEPS);
    while (steps <= limit && !search.stopped() && !isSolved()) {
      Duration before = search.remaining();
      round(steps, relaxed);
      // A cooling that is cut off gives nothing, so the last rounds shrink to fit the time.
      double fitting =
          0.7 * search.remaining().toNanos() / (1.0 + before.minus(search.remaining()).toNanos());
      steps =
          Math.max(
              FIRST_STEPS,
              (long) (steps * (search.isTimed() ? Math.min(GROWTH, fitting) : GROWTH)));
    }
  }

  private void round(long steps, RelaxedBounds relaxed) {
    int annealers = search.lanes(2);
    int[][] found = new int[annealers][];
    AtomicBoolean proving = new AtomicBoolean(true);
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
              found[0] =
                  open.combine(
                      best,
                      Annealing.improve(
                          open, relaxed.rounded(), 0, 0, dice, new Budget(steps, lane::stopped)));
              offer(found[0], lane);
              relaxed.solveRegions(steps, lane);
              if (steps > UNTIMED_STEPS / 2 && lane.isTimed() && open.size() <= MAX_EXACT_NODES) {
                relaxed.branchAndCut(
                    found[0],
                    lane,
                    set -> {
                      found[0] = open.combine(found[0], set);
                      offer(found[0], lane);
                    });
              }
              proving.set(false);
            }
            if (index > 0 || annealers == 1) {
              found[index] =
                  open.combine(
                      found[index],
                      anneal(steps, () -> lane.isTimed() && proving.get(), dice, lane));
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
    }
  }

  /**
   * Anneals a few times, for the steps and then while another lane is busy, and keeps the best
   * pieces.
   */
  private int[] anneal(
      long steps, BooleanSupplier waiting, SplittableRandom dice, Search<IndependentSet> lane) {
    Budget budget = new Budget(steps, lane::stopped);
    int[] combined = best;
    long sweeps = Math.min(100_000, steps / (8L * open.size()));
    for (int run = 0; (!budget.isSpent() || waiting.getAsBoolean()) && !lane.stopped(); run++) {
      double heat = run % 2 == 0 ? Annealing.HOT : Annealing.WARM;
      Budget cooling = Budget.until(lane::stopped);
      combined =
          open.combine(combined, Annealing.improve(open, combined, heat, sweeps, dice, cooling));
      offer(combined, lane);
      budget.spend(Long.MAX_VALUE - cooling.left() + open.adjacency().volume());
    }
    return combined;
  }

  private void searchExactly(long steps, Search<IndependentSet> lane) {
    for (int[] component : open.adjacency().components()) {
      if (!optima.containsKey(component[0])) {
        Budget budget = new Budget(steps / open.size() * component.length, lane::stopped);
        optimum(open, component, best, budget)
            .ifPresent(optimum -> optima.put(component[0], optimum));
      }
    }
  }

  private boolean isSolved() {
    return optima.size() == open.adjacency().components().size();
  }

  private static Optional<int[]> optimum(
      WeightedGraph graph, int[] component, int[] known, Budget budget) {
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
