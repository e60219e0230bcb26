package org.jbs.solvers.discovery.internal;

import java.util.Arrays;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/** Runs {@link PairCover} to its end, which takes exponential time at worst. */
final class ExactVerify implements Algorithm<DiscoveryInstance, Queries> {
  private static final long FIXED_WORK = 5_000_000_000L;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "exact",
        "Solves set cover over a sample of the pairs by branch and bound, and adds the pairs left open until none is.",
        "optimal if it finishes",
        "JBS");
  }

  @Override
  public void run(DiscoveryInstance instance, Search<Queries> search) {
    PairCover cover = start(new Topology(instance), search);
    advance(cover, search, Budget.of(search, FIXED_WORK));
  }

  static PairCover start(Topology topology, Search<Queries> search) {
    PairCover cover = new PairCover(topology, new int[0], search.seed(), search::interrupted);
    search.offer(Queries.of(Arrays.stream(cover.best()).sorted().toArray()));
    return cover;
  }

  static void advance(PairCover cover, Search<Queries> search, Budget budget) {
    while (budget.lasts() && !search.stopped()) {
      step(cover, search, () -> cover.round(budget));
    }
  }

  /** Takes a step of the cover, and trades answers and bounds with the search around it. */
  static void step(PairCover cover, Search<Queries> search, Runnable step) {
    if (search.stopped()) {
      return;
    }
    cover.offer(search.best().orElseThrow().nodes().stream().mapToInt(node -> node).toArray());
    step.run();
    search.offer(Queries.of(Arrays.stream(cover.best()).sorted().toArray()));
    if (search.bound().orElseThrow().value().toLong() < cover.atLeast()) {
      search.prove(cover.bound());
    }
  }
}
