package org.jbs.solvers.discovery.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.Algorithm;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.internal.setcover.Effort;

/**
 * The closed form if there is one; else set cover over the pairs, the greedy and local search,
 * until value meets bound.
 */
final class AutoVerify implements Algorithm<DiscoveryInstance, Queries> {
  private static final long OPENING_WORK = 30_000_000;
  private static final long GREEDY_WORK = 300_000_000;
  private static final long SHALLOW_WORK = 300_000_000;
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
    PairCover cover = ExactVerify.start(topology, search, search.seed());
    long opening =
        Math.max(OPENING_WORK, Math.min(FIXED_WORK, 4L * topology.size() * topology.size()));
    ExactVerify.advance(cover, search, Effort.of(opening, search::stopped));
    if (!search.stopped()) {
      GreedyQueries.run(topology, search, share(search, GREEDY_WORK, 3));
      ShallowSearch.run(topology, search, Effort.of(OPENING_WORK, search::stopped));
    }
    if (!search.stopped()) {
      search.inParallel(
          IntStream.range(0, Math.max(2, search.lanes(2)))
              .<Consumer<Search<Queries>>>mapToObj(
                  number -> lane -> work(number, topology, cover, lane))
              .toList());
    }
  }

  /** The first lane proves, and the others improve. */
  private static void work(int number, Topology topology, PairCover cover, Search<Queries> lane) {
    long seed = lane.seed() + number;
    if (number == 0) {
      ShallowSearch.run(topology, lane, share(lane, SHALLOW_WORK, 2));
      ExactVerify.advance(cover, lane, share(lane, FIXED_WORK, 1));
    } else if (LayerSwaps.suits(topology, lane.best().orElseThrow().nodes().size())) {
      new LayerSwaps(topology, seed).improve(lane, share(lane, FIXED_WORK, 1));
    } else if (number == 1 && lane.isTimed()) {
      ExactVerify.advance(
          ExactVerify.start(topology, lane, seed), lane, share(lane, FIXED_WORK, 1));
    }
  }

  /**
   * Returns a fixed amount of work, or if the search is timed one of so many parts of the time
   * left.
   */
  private static Effort share(Search<Queries> search, long work, int parts) {
    if (!search.isTimed()) {
      return Effort.of(work, search::stopped);
    }
    Duration reserve = search.remaining().minus(search.remaining().dividedBy(parts));
    return Effort.until(() -> search.stopped() || search.remaining().compareTo(reserve) < 0);
  }
}
