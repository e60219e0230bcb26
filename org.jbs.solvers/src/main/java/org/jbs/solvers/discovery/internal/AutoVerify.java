package org.jbs.solvers.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/**
 * The closed form if there is one; else set cover over the pairs, the greedy and local search,
 * until value meets bound.
 */
final class AutoVerify implements Algorithm<DiscoveryInstance, Queries> {
  private static final long OPENING_WORK = 30_000_000;
  private static final long GREEDY_WORK = 300_000_000;
  private static final long SHALLOW_WORK = 300_000_000;
  private static final int FEW_QUERIES = 30;
  private static final long FIXED_WORK = 200_000_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Uses the closed form if there is one, else set cover over the pairs that matter, with local search.",
        "optimal when value meets bound",
        "JBS");
  }

  @Override
  public void run(DiscoveryInstance instance, Search<Queries> search) {
    Topology topology = new Topology(instance);
    Optional<ClosedForm> known = ClosedForm.of(topology);
    if (known.isPresent()) {
      search.offer(known.get().queries());
      return;
    }
    PairCover cover = ExactVerify.start(topology, search);
    long opening =
        Math.max(OPENING_WORK, Math.min(FIXED_WORK, 4L * topology.size() * topology.size()));
    ExactVerify.advance(cover, search, new Budget(opening, search::stopped));
    ExactVerify.step(cover, search, () -> cover.coverHardestPairs(OPENING_WORK));
    if (!search.stopped()) {
      GreedyQueries.run(topology, search, Budget.phase(search, GREEDY_WORK, 1.0 / 3));
      ShallowSearch.run(topology, search, new Budget(OPENING_WORK, search::stopped));
    }
    if (search.stopped()) {
      return;
    }
    // Where few queries do, the swaps beat the engine's own local search and keep the cores to the
    // end.
    int queries = search.best().orElseThrow().nodes().size();
    double time =
        topology.byLayers && queries <= FEW_QUERIES && topology.pinned.length == 0 ? 1 : 1.0 / 8;
    List<Consumer<Search<Queries>>> lanes = new ArrayList<>();
    lanes.add(
        lane -> {
          ShallowSearch.run(topology, lane, Budget.phase(lane, SHALLOW_WORK, 0.5));
          ExactVerify.advance(cover, lane, Budget.phase(lane, FIXED_WORK, time));
        });
    for (int number = 1;
        topology.pinned.length == 0
            && LayerSwaps.suits(topology, queries)
            && number < Math.max(2, search.lanes(2));
        number++) {
      LayerSwaps swaps = new LayerSwaps(topology, search.seed() + number);
      lanes.add(lane -> swaps.improve(lane, Budget.phase(lane, FIXED_WORK, time)));
    }
    search.inParallel(lanes);
    Budget rest = Budget.timeLeft(search);
    while (!rest.isOver()) {
      ExactVerify.step(cover, search, () -> cover.roundOnAllCores(search));
    }
  }
}
