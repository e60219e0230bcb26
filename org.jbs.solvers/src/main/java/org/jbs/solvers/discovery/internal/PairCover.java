package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.SetCoverSolver;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/**
 * Solves verification as set cover without listing all pairs. Exact if given the budget.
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

  /** Starts from the pins and from queries that have been made already. */
  PairCover(Topology topology, int[] given, long seed, BooleanSupplier stop) {
    this.topology = topology;
    this.stop = stop;
    twins = topology.twins();
    forced =
        Twins.forced(
            twins,
            IntStream.concat(Arrays.stream(topology.pinned), Arrays.stream(given)).toArray());
    random = new SplittableRandom(seed);
    sample = new PairSystem(topology, random);
    afterForced = topology.allPairs();
    // Once stopped, nothing more is done, so the half-made state is never read as complete.
    afterForced.addAll(forced, Budget.until(stop));
    best = firstAnswer();
  }

  /**
   * Queries each node that is still in an open pair, those with few neighbours first. It needs no
   * gains, so it is quick on any graph.
   */
  private int[] firstAnswer() {
    OpenPairs open = afterForced.copy();
    IntSet queries = new IntLinkedOpenHashSet(forced);
    for (int node :
        IntStream.range(0, topology.size())
            .boxed()
            .sorted(Comparator.comparingInt(topology.adjacency::degree))
            .toList()) {
      if (open.touches(node) && queries.add(node) && !stop.getAsBoolean()) {
        open.add(node);
      }
    }
    return queries.toIntArray();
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

  /** Runs rounds until answer meets bound or the budget is spent. */
  void solve(Budget budget) {
    while (isOpen() && budget.lasts() && !stop.getAsBoolean()) {
      round(budget);
    }
  }

  /** Covers the sample once, then extends it or doubles the work of the next round. */
  void round(Budget budget) {
    if (stop.getAsBoolean()) {
      return;
    }
    if (!started) {
      started = true;
      examine(new int[0], budget);
      return;
    }
    SetSystem system = sample.build();
    budget.spend(30L * system.pairs() + 20L * topology.size());
    SetCoverSolver solver = solver(system);
    solver.solve(budget.part(turn + 100L * system.pairs()));
    learn(solver, budget);
  }

  /**
   * Covers the sample on all cores, and with CP-SAT if allowed, until that gives a bound or a cover
   * to examine.
   */
  void roundOnAllCores(Search<?> search) {
    SetCoverSolver solver = solver(sample.build());
    solver.solveOnAllCores(
        search, () -> search.stopped() || forced.length + solver.cost() < best.length);
    learn(solver, Budget.until(stop));
  }

  /**
   * Samples the hardest pairs of a small graph ahead of need, then solves those with only two
   * confirmers as vertex cover. In a dense graph they are most of the problem, and prices bound
   * them by just half the nodes.
   */
  void coverHardestPairs(long steps) {
    if (stop.getAsBoolean()) {
      return;
    }
    sample.addHardest(afterForced, stop);
    SetSystem system = sample.build();
    IntList edges = new IntArrayList();
    IntStream.range(0, system.elements())
        .mapToObj(system::setsOf)
        .filter(sets -> sets.length == 2)
        .forEach(sets -> edges.add(Pairs.of(sets[0], sets[1])));
    long[] ones = LongStream.generate(() -> 1).limit(topology.size()).toArray();
    HeavySet spared =
        IndependentSetSearch.heaviest(
            new WeightedGraph(Adjacency.of(Pairs.graph(topology.size(), edges)), ones),
            new Budget(steps, stop));
    if (spared.isProven()) {
      further = Math.max(further, topology.size() - spared.weight());
    }
    IntSet unqueried = new IntOpenHashSet(spared.nodes());
    examine(
        GreedyCover.completing(
            system,
            IntStream.range(0, topology.size())
                .filter(node -> !unqueried.contains(node))
                .toArray()),
        Budget.until(stop));
  }

  private SetCoverSolver solver(SetSystem system) {
    IntSet fixed = new IntOpenHashSet(forced);
    return new SetCoverSolver(system, random.nextLong(), improved -> {})
        .suggest(Arrays.stream(best).filter(node -> !fixed.contains(node)).toArray())
        .stopAt(further);
  }

  private void learn(SetCoverSolver solver, Budget budget) {
    further = Math.max(further, solver.bound());
    if (solver.prices().bound() == further
        && (priced == null || priced.prices().bound() < further)) {
      priced = solver;
    }
    boolean extended = examine(solver.cover(), budget);
    turn =
        Math.min(
            Long.MAX_VALUE / 4,
            extended ? turn + (solver.cost() > further ? turn / 50 : 0) : 2 * turn);
  }

  private boolean examine(int[] cover, Budget budget) {
    OpenPairs open = afterForced.copy();
    budget.spend((cover.length + 1) * open.stepWork() / 2);
    if (!open.addAll(cover, Budget.until(stop))) {
      return false;
    }
    boolean extended = open.count() > 0 && sample.extend(open, budget, stop);
    IntSet queries = new IntLinkedOpenHashSet(forced);
    queries.addAll(IntList.of(cover));
    if (queries.size() + Math.min(1, open.count()) < best.length) {
      GreedyQueries.complete(topology, open, queries, budget.part(turn + 10L * topology.size()));
      offer(queries.toIntArray());
    }
    return extended;
  }
}
