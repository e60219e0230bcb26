package org.jbs.solvers.selection.internal;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.StepBudget;
import org.jbs.solvers.internal.independent.CliqueCover;
import org.jbs.solvers.internal.independent.CliqueRelaxation;
import org.jbs.solvers.internal.independent.RegionBound;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.selection.IndependentSet;
import org.jspecify.annotations.Nullable;

/** Upper bounds for a graph that is too large for exact search, tightened round by round. */
final class RelaxedBounds {
  private static final int STAGES = 30;
  private static final int MAX_STAGES = 2000;

  private final WeightedGraph graph;
  private final CliqueRelaxation relaxation;
  private final Prover prover;
  private @Nullable RegionBound regions;
  private long coverTotal = Long.MAX_VALUE;
  private long stagesDone;

  RelaxedBounds(WeightedGraph graph, long seed, Prover prover) {
    this.graph = graph;
    this.prover = prover;
    relaxation = new CliqueRelaxation(graph, seed);
  }

  /** Solves the clique relaxation, and again whenever the steps allow a much slower cooling. */
  void relax(long steps, Search<IndependentSet> lane) {
    long stages = Math.min(MAX_STAGES, Math.max(STAGES, steps / (30 * graph.adjacency().volume())));
    if (stages < 4 * stagesDone || lane.stopped()) {
      return;
    }
    stagesDone = stages;
    StepBudget budget = new StepBudget(10 * steps, lane::stopped);
    CliqueCover cover = relaxation.solve((int) stages, budget);
    prover.prove(
        lane,
        cover.total(),
        "at most one of each group that all conflict can be chosen, and "
            + Words.count(cover.cliques().size(), "such group covers", "such groups cover")
            + " what reductions leave");
    if (cover.total() < 0.999 * coverTotal && !lane.stopped()) {
      coverTotal = cover.total();
      regions = new RegionBound(graph, cover, new StepBudget(Long.MAX_VALUE, lane::stopped));
    }
  }

  /** Solves the regions that are due, level by level, each with its share of the steps. */
  void solveRegions(long steps, Search<IndependentSet> search) {
    RegionBound tree = regions;
    if (tree == null) {
      return;
    }
    for (List<RegionBound.Region> level : tree.levels()) {
      List<RegionBound.Region> due = level.stream().filter(RegionBound.Region::isDue).toList();
      AtomicInteger next = new AtomicInteger();
      Consumer<Search<IndependentSet>> worker =
          lane -> {
            for (int index = next.getAndIncrement();
                index < due.size() && !lane.interrupted();
                index = next.getAndIncrement()) {
              RegionBound.Region region = due.get(index);
              region.solve(
                  new StepBudget(4 * (steps / graph.size()) * region.size(), lane::interrupted));
            }
          };
      if (!due.isEmpty() && !search.stopped()) {
        search.inParallel(Collections.nCopies(search.lanes(2), worker));
        prover.prove(
            search,
            tree.value(),
            "the graph was cut into overlapping regions, whose best sets, found by exact search, weigh no more together");
      }
    }
  }

  /** Receives a bound on the graph, in its units. */
  @FunctionalInterface
  interface Prover {
    void prove(Search<IndependentSet> lane, long units, String reason);
  }
}
