package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/**
 * Always queries the node that confirms the most open pairs, in O(n³).
 *
 * <p>Takes at most 1 + ln(n(n − 1)/2) times the optimum, as greedy set cover over the pairs
 * (Mihalak, Section 4.2 and Theorem 4.20). Gains only fall, so just the leading one is refreshed.
 * Ties go to the first node.
 */
final class GreedyQueries implements Algorithm<DiscoveryInstance, Queries> {
  private static final String SOURCE = Thesis.cite("Section 4.2 and Theorem 4.20");
  private static final long BOUND_WORK = 60_000_000;
  private static final int LISTED_PAIRS = 200_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "greedy",
        "Always queries the node that confirms the most open pairs.",
        "at most 1 + ln(n(n - 1)/2) times the optimum for n nodes",
        SOURCE);
  }

  @Override
  public void run(DiscoveryInstance instance, Search<Queries> search) {
    Topology topology = new Topology(instance);
    run(topology, search, Budget.until(search::interrupted));
    if (!search.stopped()) {
      PairCover forBound = new PairCover(topology, new int[0], search.seed(), search::interrupted);
      forBound.solve(new Budget(BOUND_WORK, search::interrupted));
      search.prove(forBound.bound());
    }
  }

  static void run(Topology topology, Search<Queries> search, Budget budget) {
    OpenPairs open = topology.allPairs();
    double ratio = 1 + StrictMath.log((double) Math.max(1, open.count()));
    IntSet queries = new IntLinkedOpenHashSet(topology.pinned);
    open.addAll(topology.pinned, Budget.until(() -> false));
    boolean finished = complete(topology, open, queries, budget);
    search.offer(Queries.of(queries.toIntArray()));
    if (finished) {
      search.guarantee(
          new Guarantee(Rational.of((long) Math.ceil(100 * ratio), 100), SOURCE, false));
    }
  }

  /**
   * Adds queries until they verify the graph, and tells whether all were chosen greedily. When the
   * budget runs out, it takes an end of each open pair.
   */
  static boolean complete(Topology topology, OpenPairs open, IntSet queries, Budget budget) {
    // An offer holds the gain in its high bits and the complement of the node in its low 16.
    PriorityQueue<Long> offers = new PriorityQueue<>(Comparator.reverseOrder());
    for (int node = 0; node < topology.size() && open.count() > 0; node++) {
      if (!queries.contains(node)) {
        offers.add(open.count() << 16 | (char) ~node);
      }
    }
    while (open.count() > 0 && budget.lasts()) {
      int node = (char) ~offers.remove();
      budget.spend(open.stepWork());
      long offer = open.gain(node) << 16 | (char) ~node;
      if (offers.isEmpty() || offer > offers.element()) {
        queries.add(node);
        open.add(node);
      } else if (offer >> 16 > 0) {
        offers.add(offer);
      }
    }
    if (open.count() > LISTED_PAIRS) {
      IntStream.range(0, topology.size()).filter(open::touches).forEach(queries::add);
    } else {
      for (int pair : open.sample(LISTED_PAIRS, new SplittableRandom(0)).toIntArray()) {
        if (!queries.contains(Pairs.second(pair))) {
          queries.add(Pairs.first(pair));
        }
      }
    }
    return open.count() == 0;
  }
}
