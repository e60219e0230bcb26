package org.jbs.solvers.domination.internal;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.backbone.BackboneSearch;
import org.jbs.solvers.domination.internal.backbone.SpanningTree;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/** Connects a good dominating set, then anneals it while {@link BackboneBounds} closes in. */
final class AutoBackbone {
  private static final long FIRST_TURN = 1_000_000;
  private static final long LONGEST_TURN = 100_000_000;
  private static final long FIXED_WORK = 600_000_000;
  private static final long WORK_PER_SERVER = 20_000;

  /** Once other lanes anneal, the first gives the bounds this many times the work of its own. */
  private static final int BOUNDS_MULTIPLE = 8;

  private final Service service;
  private final Search<CoveringSet> search;
  private final BackboneSearch annealing;
  private final SplittableRandom random;

  private AutoBackbone(
      Service service, Adjacency graph, int[] dominating, Search<CoveringSet> search) {
    this.service = service;
    this.search = search;
    long[] costs = service.costs().units();
    int[] start = SpanningTree.connect(graph, costs, dominating);
    search.offer(service.selection(start));
    annealing = new BackboneSearch(graph, costs, start);
    search.start().map(service::serversIn).ifPresent(annealing::offer);
    random = new SplittableRandom(search.seed());
  }

  static void solve(Service service, SetSystem system, Search<CoveringSet> search) {
    if (service.servers() == 0) {
      search.offer(CoveringSet.of());
      return;
    }
    Adjacency graph = Neighbours.of(system);
    AutoBackbone auto = new AutoBackbone(service, graph, GreedyCover.of(system), search);
    if (!search.stopped()) {
      auto.close(new BackboneBounds(service, system, graph, auto.annealing, search));
    }
  }

  /** Solves on a thinned graph, so that only the bound of plain domination holds. */
  static void solveDense(Service service, Search<CoveringSet> search) {
    Optional<int[]> dominating =
        new SampledCover(service, search, cover -> {}).solve(new Budget(1, search::stopped));
    if (dominating.isPresent()) {
      new AutoBackbone(
              service, Neighbours.thinned(service, dominating.get()), dominating.get(), search)
          .close(null);
    }
  }

  private void close(@Nullable BackboneBounds bounds) {
    long fixedWork = FIXED_WORK + WORK_PER_SERVER * Math.min(service.servers(), 150_000);
    // With rounded costs, value never quite meets bound.
    BooleanSupplier over =
        () -> search.stopped() || (bounds != null && bounds.bound() >= annealing.cost());
    Turns turns = Turns.doubling(FIRST_TURN).upTo(LONGEST_TURN);
    Budget opening = Budget.opening(search, fixedWork, 30 * FIRST_TURN, over);
    turns.take(() -> !opening.lasts(), steps -> alternate(steps, bounds, steps, random, opening));
    SplittableRandom first = random.split();
    Portfolio.of(search, turns)
        .lane(
            (lane, turn) ->
                alternate(
                    turn.left(), bounds, BOUNDS_MULTIPLE * turn.left(), first, Budget.until(over)))
        .improvers(number -> annealer(random.split(), over))
        .until(over)
        .runForTimeLeft();
  }

  private Member<Search<CoveringSet>> annealer(SplittableRandom source, BooleanSupplier over) {
    return (lane, turn) -> alternate(turn.left(), null, 0, source, Budget.until(over));
  }

  /** Anneals whole windows for about so many steps, then works on the bounds, if there are any. */
  private boolean alternate(
      long steps,
      @Nullable BackboneBounds bounds,
      long boundSteps,
      SplittableRandom source,
      Budget budget) {
    long end = budget.spent() + steps;
    do {
      annealing.step(source, budget);
    } while (budget.spent() < end && budget.lasts());
    search.offer(service.selection(annealing.best()));
    if (bounds != null) {
      bounds.improve(boundSteps, budget);
      search.offer(service.selection(annealing.best()));
    }
    return true;
  }
}
