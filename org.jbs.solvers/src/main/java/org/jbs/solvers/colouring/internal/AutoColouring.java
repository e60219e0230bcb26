package org.jbs.solvers.colouring.internal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.fractional.HotSpots;
import org.jbs.solvers.internal.fractional.SlotSearch;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap between a colouring and its bound in turns of growing length.
 *
 * <p>One lane shares its time among the eviction search, which is best on large sparse graphs,
 * cliques, the fractional bound and exact search. The others run tabu search.
 */
final class AutoColouring {
  private static final long UNTIMED_STEPS = 400_000_000;
  private static final long MAX_ROUND_STEPS = 1_000_000_000;

  private final ColouringInstance instance;
  private final Adjacency graph;
  private final Degeneracy degeneracy;
  private final Ascent ascent;
  private final HotSpots spots;
  private final Core core;
  private @Nullable SlotSearch evictions;
  private boolean cliqueIsLargest;

  AutoColouring(
      ColouringInstance instance, Adjacency graph, Degeneracy degeneracy, Search<Colours> search) {
    this.instance = instance;
    this.graph = graph;
    this.degeneracy = degeneracy;
    ascent = new Ascent(graph, degeneracy);
    spots = new HotSpots(graph, node -> Rational.ONE, search.seed());
    core = new Core(graph, degeneracy, bound(search));
  }

  void run(Search<Colours> search) {
    SplittableRandom random = new SplittableRandom(search.seed());
    long first = Math.min(UNTIMED_STEPS, 100_000 + 100 * graph.volume());
    Portfolio.of(search, Turns.doubling(first).upTo(MAX_ROUND_STEPS))
        .lane(this::mixed)
        .improvers(number -> new Descent(graph, degeneracy, random.split()))
        .run(UNTIMED_STEPS);
  }

  private boolean mixed(Search<Colours> lane, Budget budget) {
    long steps = budget.left();
    if (!cliqueIsLargest) {
      HeavySet clique = CliqueSearch.largest(graph, budget.part(steps / 3));
      cliqueIsLargest = clique.isProven();
      lane.prove(ColouringBounds.clique(instance, clique.nodes()));
    }
    evict(budget.part(graph.size() > Backtracking.MAX_NODES ? steps * 2 / 3 : steps / 4), lane);
    SlotSearch ranking = evictions;
    if (ranking != null && !lane.stopped()) {
      spots.run(
          core.lift(ranking.hardestFirst()),
          Palette.classes(Palette.raw(lane.best().orElseThrow())),
          () -> bound(lane),
          budget.part(budget.left() * 2 / 3),
          prices -> lane.prove(ColouringBounds.priced(instance, prices)));
    }
    ascent.advance(lane, budget);
    return true;
  }

  private void evict(Budget budget, Search<Colours> lane) {
    Colours best = lane.best().orElseThrow();
    Adjacency rest = core.graph();
    if (lane.stopped() || !SlotSearch.fits(rest, best.count())) {
      return;
    }
    SlotSearch search = evictions;
    if (search == null || search.slotCount() > best.count()) {
      int[] ones = IntStream.range(0, rest.size()).map(node -> 1).toArray();
      search = new SlotSearch(rest, ones, Palette.classes(core.restrict(best)), lane.seed());
      evictions = search;
    }
    search.run(bound(lane), budget);
    lane.offer(core.extend(Palette.raw(search.best(), rest.size())));
  }

  private static int bound(Search<Colours> search) {
    return (int) search.bound().orElseThrow().value().toLong();
  }
}
