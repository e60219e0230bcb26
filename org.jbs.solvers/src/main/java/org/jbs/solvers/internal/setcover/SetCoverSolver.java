package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.Worker;
import org.jspecify.annotations.Nullable;

/**
 * The best we can do for a set system: greedy, reductions, the relaxation, local search and exact
 * search, in turns of growing length until cost meets bound.
 */
public final class SetCoverSolver {
  /** The work of a search without a time limit, a few seconds; a large system gets more. */
  public static final long FIXED_WORK = 600_000_000;

  private static final long FIRST_TURN = 300_000;
  private static final long LONGEST_TURN = 150_000_000;

  /** The prover's turns are longer, as its exact searches start afresh in each. */
  private static final int PROVERS_MULTIPLE = 8;

  private final SetSystem system;
  private final SplittableRandom random;
  private final Consumer<SetCoverSolver> listener;
  private final List<Part> parts = new ArrayList<>();
  private @Nullable Kernel kernel;
  private int[] taken = new int[0];
  private volatile int[] cover;
  private volatile long cost;
  private volatile Prices prices;
  private volatile long bound;
  private long goodEnough;
  private double pricedSum = -1;

  /**
   * Starts from the greedy cover and quick prices.
   *
   * @param listener is called, by one thread at a time, whenever cover or bound have improved
   */
  public SetCoverSolver(SetSystem system, long seed, Consumer<SetCoverSolver> listener) {
    this.system = system;
    this.random = new SplittableRandom(seed);
    this.listener = listener;
    cover = GreedyCover.of(system);
    cost = system.cost(cover);
    prices = Prices.quick(system);
    bound = prices.bound();
  }

  /** Returns the best cover so far, ascending, without needless sets. */
  public int[] cover() {
    return cover.clone();
  }

  public long cost() {
    return cost;
  }

  /** Returns what every cover costs at least. Where the prices prove less, a search did. */
  public long bound() {
    return bound;
  }

  public Prices prices() {
    return prices;
  }

  /** Takes note of sets that are, or nearly are, a good cover. Call it before solving. */
  public SetCoverSolver suggest(int[] sets) {
    keep(GreedyCover.completing(system, sets));
    return this;
  }

  /** Ends the search at a cover this cheap, say because a bound is known from elsewhere. */
  public SetCoverSolver stopAt(long sufficientCost) {
    goodEnough = sufficientCost;
    return this;
  }

  /** Solves on all cores if the search is timed, and with a fixed amount of work if not. */
  public void solve(Search<?> search) {
    solveOnAllCores(search, search::stopped);
  }

  /** Solves on this thread, in pure Java; the same budget gives the same result. */
  public void solve(Budget budget) {
    prepare(budget);
    Map<Part, Improver> improvers = new HashMap<>();
    Turns.doubling(FIRST_TURN)
        .take(
            () -> kernel == null || !isOpen() || !budget.lasts(),
            turn -> {
              relax(turn, budget);
              improve(turn, budget, improvers, random);
              search(turn, budget);
            });
  }

  /**
   * Solves as {@link #solve(Search)} does, until told to stop: one lane proves, the others improve.
   */
  public <A> void solveOnAllCores(Search<A> search, BooleanSupplier stop) {
    BooleanSupplier over = () -> !isOpen() || search.stopped() || stop.getAsBoolean();
    long fixedWork = FIXED_WORK + 200L * Math.min(system.pairs(), 10_000_000);
    // Easy systems are settled here, before any thread or process is started.
    solve(Budget.opening(search, fixedWork, 20 * FIRST_TURN + 200L * system.pairs(), over));
    // A stream for each lane. The prover's, the first, goes to the improver that succeeds it.
    List<SplittableRandom> streams =
        Stream.generate(random::split).limit(Math.max(2, search.lanes(2))).toList();
    try (Worker worker = Worker.open(search)) {
      Portfolio.of(search, Turns.doubling(FIRST_TURN))
          .lane(
              (lane, turn) ->
                  prove(PROVERS_MULTIPLE * turn.left(), lane, worker, Budget.until(over)))
          .improvers(number -> improver(streams.get((number + 1) % streams.size()), over))
          .until(() -> kernel == null || over.getAsBoolean())
          .runForTimeLeft();
    }
  }

  private <S> Member<S> improver(SplittableRandom source, BooleanSupplier over) {
    Map<Part, Improver> improvers = new HashMap<>();

    return (lane, turn) -> {
      // Not the turn's own budget: each part gets some work, however short the turn.
      improve(Math.min(turn.left(), LONGEST_TURN), Budget.until(over), improvers, source);
      return true;
    };
  }

  /** Works on the bound, and tells whether more of that could help. */
  private boolean prove(long turn, Search<?> search, Worker worker, Budget budget) {
    relax(turn, budget);
    search(turn, budget);
    if (turn > LONGEST_TURN / 2) {
      delegate(search, worker, budget);
    }
    if (openParts().stream().allMatch(part -> part.isRelaxed() && !part.isSearchable())) {
      worker.close();
      return false;
    }
    return true;
  }

  /** Gives CP-SAT the open parts, the smallest first, each with its share of the time left. */
  private void delegate(Search<?> search, Worker worker, Budget budget) {
    List<Part> open = openParts().stream().filter(Part::isSearchable).toList();
    for (int index = 0; index < open.size() && budget.lasts() && worker.isAvailable(); index++) {
      if (open.get(index).isOpen()) {
        Duration share = search.remaining().dividedBy(Math.min(4, open.size() - index));
        IntegerCover.solve(open.get(index), worker, share, this::publish);
      }
    }
  }

  private boolean isOpen() {
    return cost > Math.max(bound, goodEnough);
  }

  private List<Part> openParts() {
    return parts.stream().filter(Part::isOpen).toList();
  }

  private void prepare(Budget budget) {
    if (kernel != null || !isOpen() || !budget.lasts()) {
      return;
    }
    Kernel reduced = new Kernel(system);
    reduced.reduce(budget.part(10_000_000 + 40L * system.pairs()));
    if (budget.isCalledOff()) {
      return;
    }
    BitSet chosen = new BitSet();
    Arrays.stream(cover).forEach(chosen::set);
    for (Subsystem place : reduced.parts()) {
      if (budget.isCalledOff()) {
        parts.clear();
        return;
      }
      Part part = new Part(place);
      part.incumbent.offer(GreedyCover.completing(place.system, place.setsWhere(chosen::get)));
      parts.add(part);
    }
    kernel = reduced;
    taken = reduced.taken();
    publish();
  }

  private void relax(long turn, Budget budget) {
    shareOut(
        turn,
        budget,
        part -> !part.isRelaxed(),
        (part, work) -> part.relax(budget.part(work + 50 * Relaxation.stepWork(part.system))));
  }

  private void improve(
      long turn, Budget budget, Map<Part, Improver> improvers, SplittableRandom source) {
    shareOut(
        turn,
        budget,
        part -> true,
        (part, work) ->
            improvers
                .computeIfAbsent(part, key -> new Improver(key, source))
                .improve(work, budget));
  }

  private void search(long turn, Budget budget) {
    shareOut(turn / 2, budget, Part::isSearchable, (part, work) -> part.search(work, budget));
  }

  /** Divides a turn among the open parts that pass a test, by their sizes. */
  private void shareOut(long turn, Budget budget, Predicate<Part> test, ObjLongConsumer<Part> job) {
    List<Part> open = openParts();
    double pairs = open.stream().mapToLong(part -> part.system.pairs()).sum();
    for (Part part : open) {
      if (isOpen() && budget.lasts() && part.isOpen() && test.test(part)) {
        double fraction = Math.max(part.system.pairs() / pairs, 0.25 / open.size());
        job.accept(part, (long) (turn * fraction) + 200L * Math.min(1000, part.system.pairs()));
      }
    }
    budget.spend(parts.size() + 1000);
    publish();
  }

  private synchronized void publish() {
    long costBefore = cost;
    long boundBefore = bound;
    long pricedBefore = prices.bound();
    long fixed = system.cost(taken);
    if (fixed + parts.stream().mapToLong(part -> part.incumbent.cost()).sum() < cost) {
      IntArrayList sets = new IntArrayList(taken);
      for (Part part : parts) {
        sets.addElements(sets.size(), part.place.lift(part.incumbent.cover()));
      }
      keep(GreedyCover.withoutNeedless(system, sets.toIntArray()));
    }
    long proven = fixed + parts.stream().mapToLong(Part::bound).sum();
    liftPrices(fixed);
    bound = Math.max(bound, Math.max(proven, prices.bound()));
    if (cost < costBefore || bound > boundBefore || prices.bound() > pricedBefore) {
      listener.accept(this);
    }
  }

  private void liftPrices(long fixed) {
    double sum = fixed + parts.stream().mapToDouble(part -> part.prices().sum()).sum();
    if (kernel == null || sum <= Math.max(pricedSum, (double) prices.bound())) {
      return;
    }
    pricedSum = sum;
    double[] estimates = kernel.pricesOfTaken();
    for (Part part : parts) {
      double[] inner = part.prices().toDoubles();
      for (int element = 0; element < inner.length; element++) {
        estimates[part.place.outerElements[element]] = inner[element];
      }
    }
    Prices lifted = Prices.near(system, estimates);
    if (lifted.bound() > prices.bound()) {
      prices = lifted.shortened(system);
    }
  }

  private void keep(int[] candidate) {
    if (system.cost(candidate) < cost) {
      cover = candidate;
      cost = system.cost(candidate);
    }
  }
}
