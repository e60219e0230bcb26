package org.jbs.solvers.selection.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.Annealing;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.Kernel;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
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
  private final List<Contender> contenders = new ArrayList<>();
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
    if (search.start().isPresent()) {
      int[] given =
          Arrays.stream(kernel.restrict(search.start().get().nodes()))
              .map(kernel.rest().adjacency().places(openNodes))
              .filter(place -> place >= 0)
              .toArray();
      best = open.combine(best, given);
    }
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
    Contender prover = newContender();
    Portfolio.of(search, Turns.growing(steps, GROWTH))
        .lane((lane, turn) -> prover.prove(relaxed, turn.left(), lane))
        .improvers(number -> newContender()::anneal)
        .inRounds(this::prepare, length -> combine())
        // A cooling that is cut off gives nothing.
        .fitToTime(FIRST_STEPS)
        .run(Math.max(steps, UNTIMED_STEPS));
  }

  private Contender newContender() {
    Contender contender = new Contender();
    contenders.add(contender);
    return contender;
  }

  private boolean prepare() {
    for (Contender contender : contenders) {
      contender.found = best;
      contender.dice = random.split();
      contender.coolings = 0;
    }
    return !isSolved();
  }

  private void combine() {
    contenders.forEach(contender -> best = open.combine(best, contender.found));
    optima.values().forEach(optimum -> best = open.combine(best, optimum));
    offer(best, search);
    if (isSolved()) {
      search.prove(bounds.searched(settledWeight + open.weightOf(best), FINISHED));
    }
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

  /** One lane's own set and dice, which are dealt afresh for each round. */
  private final class Contender {
    private int[] found = best;
    private SplittableRandom dice = random;
    private int coolings;

    boolean prove(RelaxedBounds relaxed, long steps, Search<IndependentSet> lane) {
      searchExactly(steps, lane);
      relaxed.relax(steps, lane);
      keep(
          Annealing.improve(open, relaxed.rounded(), 0, 0, dice, new Budget(steps, lane::stopped)),
          lane);
      relaxed.solveRegions(steps, lane);
      if (steps > UNTIMED_STEPS / 2
          && open.size() <= MAX_EXACT_NODES
          && Budget.timeLeft(lane).lasts()) {
        relaxed.branchAndCut(found, lane, set -> keep(set, lane));
      }
      return true;
    }

    /** Anneals a few times, each time to the end, and keeps the best pieces. */
    boolean anneal(Search<IndependentSet> lane, Budget turn) {
      long sweeps = Math.min(100_000, turn.left() / (8L * open.size()));
      while (!turn.isOver()) {
        double heat = coolings++ % 2 == 0 ? Annealing.HOT : Annealing.WARM;
        Budget cooling = Budget.until(lane::stopped);
        keep(Annealing.improve(open, found, heat, sweeps, dice, cooling), lane);
        turn.spend(cooling.spent() + open.adjacency().volume());
      }
      return true;
    }

    private void keep(int[] set, Search<IndependentSet> lane) {
      found = open.combine(found, set);
      offer(found, lane);
    }
  }
}
