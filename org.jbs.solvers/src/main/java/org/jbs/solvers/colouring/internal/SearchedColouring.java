package org.jbs.solvers.colouring.internal;

import java.util.SplittableRandom;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/** The algorithms that search on from the better of the degeneracy and DSATUR colourings. */
final class SearchedColouring implements Algorithm<ColouringInstance, Colours> {
  private static final long UNTIMED_STEPS = 800_000_000;

  static final SearchedColouring AUTO =
      new SearchedColouring(
          new AlgorithmInfo(
              AlgorithmInfo.AUTO,
              "DSATUR, then tabu, eviction and exact search, with clique and fractional bounds.",
              "a proven bound for the instance",
              "JBS"),
          (instance, graph, degeneracy, search) ->
              new AutoColouring(instance, graph, degeneracy, search).run(search));
  static final SearchedColouring TABU =
      new SearchedColouring(
          new AlgorithmInfo(
              "tabu",
              "Takes off one colour at a time by tabu search on two colourings that are crossed.",
              "none",
              "Hertz and de Werra's tabu search within Moalic and Gondran's HEAD"),
          (instance, graph, degeneracy, search) ->
              new Descent(graph, degeneracy, new SplittableRandom(search.seed()))
                  .advance(search, Budget.of(search, UNTIMED_STEPS)));
  static final SearchedColouring EXACT =
      new SearchedColouring(
          new AlgorithmInfo(
              "exact",
              "Backtracks in DSATUR's order with ever more colours, from the clique bound up.",
              "optimal when it runs to its end",
              "Brélaz's DSATUR with backtracking"),
          (instance, graph, degeneracy, search) -> {
            if (!new Ascent(graph, degeneracy).advance(search, Budget.of(search, UNTIMED_STEPS))
                && !search.stopped()) {
              search.warn(
                  "exact search takes at most "
                      + Words.count(Backtracking.MAX_NODES, "connected node")
                      + " after peeling, so the answer is a greedy one");
            }
          });

  private final AlgorithmInfo info;
  private final Method method;

  private SearchedColouring(AlgorithmInfo info, Method method) {
    this.info = info;
    this.method = method;
  }

  @Override
  public AlgorithmInfo info() {
    return info;
  }

  @Override
  public void run(ColouringInstance instance, Search<Colours> search) {
    Adjacency graph = Conflicts.of(instance);
    Degeneracy degeneracy = new Degeneracy(graph);
    search.offer(
        Palette.colours(
            GreedyColouring.complete(
                graph, degeneracy.core(0), GreedyColouring.blank(graph.size()))));
    if (instance.distance() == 2) {
      search.guarantee(FrugalColouring.guarantee(instance));
    }
    if (!search.stopped()) {
      search.offer(
          Palette.colours(GreedyColouring.dsatur(graph, Budget.until(search::interrupted))));
    }
    if (!search.stopped()) {
      method.run(instance, graph, degeneracy, search);
    }
  }

  @FunctionalInterface
  private interface Method {
    void run(
        ColouringInstance instance, Adjacency graph, Degeneracy degeneracy, Search<Colours> search);
  }
}
