package org.jbs.solvers.domination.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.backbone.BackboneSearch;
import org.jbs.solvers.domination.internal.backbone.SpanningTree;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Lanes;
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

  private final Service service;
  private final Search<CoveringSet> search;
  private final BackboneSearch annealing;
  private final SplittableRandom random;

  private AutoBackbone(
      Service service, Adjacency graph, int[] dominating, Search<CoveringSet> search) {
    this.service = service;
    this.search = search;
    long[] costs = service.costs().multiples();
    int[] start = SpanningTree.connect(graph, costs, dominating);
    search.offer(service.selection(start));
    annealing = new BackboneSearch(graph, costs, start);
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
    alternate(bounds, random, new Budget(search.isTimed() ? 30 * FIRST_TURN : fixedWork, over), 1);
    if (search.isTimed() && !over.getAsBoolean()) {
      AtomicBoolean failed = new AtomicBoolean();
      List<SplittableRandom> randoms =
          Stream.generate(random::split).limit(Math.max(2, search.lanes(2))).toList();
      Lanes.run(
          randoms.size(),
          lane ->
              alternate(
                  lane == 0 ? bounds : null,
                  randoms.get(lane),
                  Budget.until(() -> failed.get() || over.getAsBoolean()),
                  8),
          () -> failed.set(true));
    }
  }

  /** Takes turns of growing length, in which the bounds get a multiple of the annealing's work. */
  private void alternate(
      @Nullable BackboneBounds bounds, SplittableRandom source, Budget budget, int multiple) {
    for (long turn = FIRST_TURN; budget.lasts(); turn = Math.min(2 * turn, LONGEST_TURN)) {
      long end = budget.spent() + turn;
      do {
        annealing.step(source, budget);
      } while (budget.spent() < end && budget.lasts());
      search.offer(service.selection(annealing.best()));
      if (bounds != null) {
        bounds.improve(multiple * turn, budget);
        search.offer(service.selection(annealing.best()));
      }
    }
  }
}
