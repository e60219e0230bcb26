package org.jbs.solvers.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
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
  private static final long FIXED_WORK = 500_000_000;
  private static final long EPOCH = 50_000_000;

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
      long greedyWork =
          search.isTimed()
              ? Math.max(GREEDY_WORK, search.remaining().toMillis() / 4 * 200_000)
              : GREEDY_WORK;
      GreedyQueries.run(topology, search, Effort.of(greedyWork, search::interrupted));
    }
    if (search.stopped()) {
      return;
    }
    List<ObjLongConsumer<Search<Queries>>> workers = new ArrayList<>();
    workers.add((lane, work) -> ExactVerify.advance(cover, lane, Effort.of(work, lane::stopped)));
    boolean swapping = LayerSwaps.suits(topology, search.best().orElseThrow().nodes().size());
    for (int number = 1; number < Math.max(2, search.lanes(2)); number++) {
      long seed = search.seed() + number;
      if (swapping) {
        LayerSwaps swaps = new LayerSwaps(topology, seed);
        workers.add((lane, work) -> swaps.improve(lane, Effort.of(work, lane::stopped)));
      } else if (search.isTimed() && number == 1) {
        workers.add(
            (lane, work) ->
                ExactVerify.advance(
                    ExactVerify.start(topology, lane, seed), lane, Effort.of(work, lane::stopped)));
      }
    }
    long work = search.isTimed() ? Long.MAX_VALUE : EPOCH;
    for (long done = 0; done < FIXED_WORK && !search.stopped(); done += work, work *= 2) {
      long share = Math.min(work, search.isTimed() ? work : FIXED_WORK - done);
      search.inParallel(
          workers.stream()
              .<Consumer<Search<Queries>>>map(worker -> lane -> worker.accept(lane, share))
              .toList());
    }
  }
}
