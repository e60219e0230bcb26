package org.jbs.solvers.domination.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.backbone.BackboneProgram;
import org.jbs.solvers.domination.internal.backbone.BackboneSearch;
import org.jbs.solvers.domination.internal.backbone.Growth;
import org.jbs.solvers.domination.internal.backbone.GrowthRelaxation;
import org.jbs.solvers.domination.internal.backbone.Separators;
import org.jbs.solvers.domination.internal.backbone.SpanningTree;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.setcover.Relaxation;
import org.jbs.solvers.internal.setcover.SetCoverSolver;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.setcover.Sweep;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a connected backbone by {@link Growth} and by {@link Separators}, which are added as they
 * are found violated. On a small graph, exact covers of the separators end in the optimum.
 */
final class BackboneBounds {

  private static final int SEARCHABLE = 1000;
  private static final long LARGEST_GROWTH = 300_000_000;

  private final Service service;
  private final Adjacency graph;
  private final BackboneSearch annealing;
  private final Search<CoveringSet> search;
  private final Separators separators;
  private SetSystem system;
  private Relaxation relaxation;
  private boolean separated;
  private long searchWork = 2_000_000;
  private @Nullable GrowthRelaxation growth;
  private Optional<Sweep> sweep;
  private volatile long bound;

  BackboneBounds(
      Service service,
      SetSystem neighbourhoods,
      Adjacency graph,
      BackboneSearch annealing,
      Search<CoveringSet> search) {
    sweep =
        graph.size() <= SEARCHABLE
            ? Sweep.of(neighbourhoods, Budget.until(search::stopped))
            : Optional.empty();
    this.service = service;
    this.graph = graph;
    this.annealing = annealing;
    this.search = search;
    separators = new Separators(graph, service.costs().units());
    system = separators.system();
    relaxation = new Relaxation(system);
  }

  /** Returns the bound from cut nodes and neighbourhoods, if the graph is small and connected. */
  static Optional<Bound> quick(Service service, BooleanSupplier cancelled) {
    return Optional.of(service)
        .filter(small -> small.pairs() <= PriceBound.QUICK_PAIRS / 4)
        .flatMap(small -> small.system(small::anyServer, cancelled))
        .map(Neighbours::of)
        .filter(graph -> graph.components().size() == 1)
        .map(graph -> new Separators(graph, service.costs().units()).system())
        .map(
            system ->
                PriceBound.ofSeparators(
                    service, system, PriceBound.quickPrices(system, cancelled)));
  }

  long bound() {
    return bound;
  }

  /** Spends about this much work, or less if nothing is left to try. */
  void improve(long work, Budget budget) {
    if (!separated && (growth == null || graph.size() <= SEARCHABLE)) {
      separate(budget.part(work / 2));
    }
    grow(work, budget);
    sweep(budget.part(4 * work));
    if (graph.size() <= SEARCHABLE && (separated || work > 20_000_000)) {
      search(budget.part(work));
    }
  }

  private void separate(Budget budget) {
    while (!separated && budget.lasts()) {
      relaxation.improve(annealing.cost(), budget.part(200 * Relaxation.stepWork(system)));
      separators.addViolated(relaxation.shares(), budget);
      proveBySeparators(relaxation.prices());
      boolean solved = relaxation.isSolved() || bound >= annealing.cost();
      separated = !update(budget) && solved && budget.lasts();
    }
  }

  /** Takes in the new separators, and tells whether there are any. */
  private boolean update(Budget budget) {
    if (separators.count() == system.elements()) {
      return false;
    }
    int[] kept = IntStream.range(0, system.elements()).toArray();
    system = separators.system();
    relaxation = relaxation.continuedOn(system, kept);
    budget.spend(10 * Relaxation.stepWork(system));
    return true;
  }

  private void proveBySeparators(Prices prices) {
    bound = Math.max(bound, prices.bound());
    if (Auto.improves(service, prices.bound(), search)) {
      search.prove(PriceBound.ofSeparators(service, system, prices.shortened(system)));
    }
  }

  private void grow(long work, Budget budget) {
    long needed = Growth.work(graph);
    if (growth == null && needed <= Math.min(4 * work, LARGEST_GROWTH) && budget.lasts()) {
      growth =
          Growth.of(graph, service.costs().units(), search::stopped)
              .filter(listed -> !search.stopped())
              .map(listed -> new GrowthRelaxation(listed, separators))
              .orElse(null);
      budget.spend(5 * needed);
    }
    Budget share = budget.part(work);
    while (growth != null && !growth.isSolved() && bound < annealing.cost() && share.lasts()) {
      growth.improve(annealing.cost(), share);
      bound = Math.max(bound, growth.bound());
      // The certificate of a large graph takes too long to make after the time is up.
      if (Auto.improves(service, growth.bound(), search)
          && (graph.size() <= SEARCHABLE || !search.interrupted())) {
        search.prove(
            PriceBound.ofGrowth(
                service, growth.growth(), growth.prices().shortened(growth.system())));
      }
    }
  }

  /** A lower limit leaves far fewer states, so the gap is halved sweep by sweep. */
  private void sweep(Budget budget) {
    while (sweep.isPresent() && growth != null && bound < annealing.cost() && budget.lasts()) {

      long limit = (bound + annealing.cost() + 1) / 2;
      BackboneProgram program =
          new BackboneProgram(
              graph, service.costs().units(), sweep.get(), growth.growth(), growth.prices());
      int[] found = program.cheapestBelow(limit, budget);
      if (found != null) {
        annealing.offer(found);
      }
      if (program.isFinished()) {
        bound = Math.min(limit, annealing.cost());
        search.prove(PriceBound.searched(service, bound));
      } else if (program.hasOverflowed()) {
        sweep = Optional.empty();
      }
    }
  }

  /**
   * Any cover of the separators below the best backbone is a better one or shows new separators.
   */
  private void search(Budget budget) {
    while (bound < annealing.cost() && budget.lasts()) {
      update(budget);
      SetCoverSolver solver = new SetCoverSolver(system, search.seed(), progress -> {});
      solver.suggest(annealing.best());
      budget.spend(20 * Relaxation.stepWork(system));
      solver.solve(budget.part(searchWork));
      proveBySeparators(solver.prices());
      bound = Math.max(bound, solver.bound());
      search.prove(PriceBound.searched(service, solver.bound()));
      if (solver.cost() >= annealing.cost()) {
        searchWork = Math.min(2 * searchWork, Integer.MAX_VALUE);
      }
      separators.addMissed(solver.cover(), Budget.until(search::stopped));
      annealing.offer(SpanningTree.connect(graph, service.costs().units(), solver.cover()));
    }
  }
}
