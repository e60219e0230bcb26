package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.setcover.Effort;
import org.jbs.solvers.internal.setcover.SetCoverSolver;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jspecify.annotations.Nullable;

/**
 * Solves verification as set cover without listing all pairs. Exact if given the effort.
 *
 * <p>It covers a sample of the pairs, adds those that the cover leaves open, and repeats. Every
 * sample's bound holds for the graph, and every cover is mended into an answer.
 */
final class PairCover {
  private static final long FIRST_TURN = 400_000;

  private final Topology topology;
  private final List<int[]> twins;
  private final int[] forced;
  private final SplittableRandom random;
  private final PairSystem sample;
  private final BooleanSupplier stop;
  private final OpenPairs afterForced;
  private @Nullable SetCoverSolver priced;
  private int[] best;
  private long further;
  private long turn = FIRST_TURN;
  private boolean started;

  /** Starts from queries that have been made already. */
  PairCover(Topology topology, int[] given, long seed, BooleanSupplier stop) {
    this.topology = topology;
    this.stop = stop;
    twins = Twins.groups(topology.adjacency);
    forced = Twins.forced(twins, given);
    random = new SplittableRandom(seed);
    sample = new PairSystem(topology, random);
    afterForced = topology.allPairs();
    // Once stopped, nothing more is done, so the half-made state is never read as complete.
    afterForced.addAll(forced, Effort.until(stop));
    best = IntStream.range(0, topology.size()).toArray();
  }

  /** Returns the fewest queries found, the given ones included. */
  int[] best() {
    return best;
  }

  private boolean isOpen() {
    return best.length > atLeast();
  }

  long atLeast() {
    return forced.length + further;
  }

  /** Returns the bound, which holds if no queries were given. */
  Bound bound() {
    if (priced != null && priced.prices().bound() == further) {
      return sample.priced(twins, priced.prices());
    }
    return further == 0 ? PairPrices.bound(topology, twins, List.of(), 0) : searched(atLeast());
  }

  static Bound searched(long queries) {
    return new Bound(
        Rational.of(queries),
        "an exact search found no fewer queries that confirm every pair",
        Certificate.of(Certificate.SEARCH, List.of()));
  }

  /** Takes note of queries that verify the graph. */
  void offer(int[] queries) {
    if (queries.length < best.length) {
      best = queries;
    }
  }

  /** Runs rounds until answer meets bound or the effort is spent. */
  void solve(Effort effort) {
    while (isOpen() && effort.lasts() && !stop.getAsBoolean()) {
      round(effort);
    }
  }

  /** Covers the sample once, then extends it or doubles the work of the next round. */
  void round(Effort effort) {
    if (stop.getAsBoolean()) {
      return;
    }
    if (!started) {
      started = true;
      examine(new int[0], effort);
      return;
    }
    SetSystem system = sample.build();
    IntSet fixed = new IntOpenHashSet(forced);
    SetCoverSolver solver =
        new SetCoverSolver(system, random.nextLong(), improved -> {})
            .suggest(Arrays.stream(best).filter(node -> !fixed.contains(node)).toArray())
            .stopAt(further);
    effort.spend(30L * system.pairs() + 20L * topology.size());
    solver.solve(effort.share(turn + 100L * system.pairs()));
    further = Math.max(further, solver.bound());
    if (solver.prices().bound() == further
        && (priced == null || priced.prices().bound() < further)) {
      priced = solver;
    }
    boolean extended = examine(solver.cover(), effort);
    turn =
        Math.min(
            Long.MAX_VALUE / 4,
            extended ? turn + (solver.cost() > further ? turn / 50 : 0) : 2 * turn);
  }

  private boolean examine(int[] cover, Effort effort) {
    OpenPairs open = afterForced.copy();
    effort.spend((cover.length + 1) * open.stepWork() / 2);
    if (!open.addAll(cover, Effort.until(stop))) {
      return false;
    }
    boolean extended = open.count() > 0 && sample.extend(open, effort, stop);
    IntSet queries = new IntLinkedOpenHashSet(forced);
    queries.addAll(IntList.of(cover));
    if (queries.size() + Math.min(1, open.count()) < best.length) {
      GreedyQueries.complete(topology, open, queries, effort.share(turn + 10L * topology.size()));
      offer(queries.toIntArray());
    }
    return extended;
  }
}
