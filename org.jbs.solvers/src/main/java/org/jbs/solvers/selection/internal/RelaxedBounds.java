package org.jbs.solvers.selection.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.independent.CliqueCover;
import org.jbs.solvers.internal.independent.CliqueRelaxation;
import org.jbs.solvers.internal.independent.RegionBound;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.IndependentSet;
import org.jspecify.annotations.Nullable;

/** Upper bounds for a graph that is too large for exact search, tightened round by round. */
final class RelaxedBounds {
  private static final int STAGES = 30;
  private static final int MAX_STAGES = 2000;
  private static final double NARROW_GAP = 1.02;

  private final WeightedGraph graph;
  private final CliqueRelaxation relaxation;
  private final Prover prover;
  private @Nullable RegionBound regions;
  private long coverTotal = Long.MAX_VALUE;
  private long stagesDone;
  private @Nullable CliqueCover latest;
  private boolean branched;

  RelaxedBounds(WeightedGraph graph, long seed, Prover prover) {
    this.graph = graph;
    this.prover = prover;
    relaxation = new CliqueRelaxation(graph, seed);
  }

  /** Solves the clique relaxation, and again whenever the steps allow a much slower cooling. */
  void relax(long steps, Search<IndependentSet> lane) {
    long stages = Math.min(MAX_STAGES, Math.max(STAGES, steps / (50 * graph.adjacency().volume())));
    if (stages < 4 * stagesDone || lane.stopped()) {
      return;
    }
    stagesDone = stages;
    Budget budget = new Budget(40 * steps, lane::stopped);
    CliqueCover cover = relaxation.solve((int) stages, budget);
    latest = cover;
    prover.prove(
        lane,
        cover.total(),
        "what reductions leave is covered by "
            + Words.count(cover.cliques().size(), "group")
            + ", in each of which conflicts allow only one choice or two");
    if (cover.total() < 0.999 * coverTotal && !lane.stopped()) {
      coverTotal = cover.total();
      regions = new RegionBound(graph, cover, Budget.until(lane::stopped));
    }
  }

  /** Hands the graph to CP-SAT, once, if the gap is narrow enough for it to close. */
  void branchAndCut(int[] known, Search<IndependentSet> lane, Consumer<int[]> sets) {
    CliqueCover cover = latest;
    if (!branched && cover != null && cover.total() < NARROW_GAP * graph.weightOf(known)) {
      branched = true;
      SetPacking.solve(
          graph,
          cover,
          known,
          lane,
          sets,
          units ->
              prover.prove(
                  lane, units, "a search by branch and cut left no room for a heavier set"));
    }
  }

  /** Returns the set that the relaxation suggests. */
  int[] rounded() {
    return graph.greedy(relaxation.shares());
  }

  /** Solves the regions that are due, level by level, each with its share of the steps. */
  void solveRegions(long steps, Search<IndependentSet> lane) {
    RegionBound tree = regions;
    if (tree == null) {
      return;
    }
    Budget budget = new Budget(steps, lane::stopped);
    for (List<RegionBound.Region> level : tree.levels()) {
      for (RegionBound.Region region : level) {
        if (!budget.isSpent() && region.isDue()) {
          region.solve(budget.part(4 * (steps / graph.size()) * region.size()));
        }
      }
    }
    prover.prove(
        lane,
        tree.value(),
        "the graph was cut into overlapping regions, whose best sets weigh no more together");
  }

  /** Receives a bound on the graph, in its units. */
  @FunctionalInterface
  interface Prover {
    void prove(Search<IndependentSet> lane, long units, String reason);
  }
}
