package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Overtime;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.SetCoverSolver;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Search;

/**
 * Covers targets that have too many servers to list.
 *
 * <p>Bounds come from a growing sample of the targets with all their servers, and answers from all
 * targets with a changing pool of servers.
 */
final class SampledCover {
  /** The work of a search without a time limit. */
  static final long FIXED_WORK = 1_500_000_000;

  private static final int FIRST_BATCH = 32;
  private static final int SAMPLE_PAIRS = 4_000_000;
  private static final int POOL_PAIRS = 2_000_000;
  private static final int WORK_PER_LISTED_PAIR = 60;
  private static final int WORK_PER_SOLVED_PAIR = 200;

  private final Service service;
  private final long[] costs;
  private final Search<CoveringSet> search;
  private final Consumer<int[]> receiver;
  private final Random random;
  private final SetSystem.Builder sample;
  private final IntArrayList sampled = new IntArrayList();
  private int[] sampleCover = {};
  private int[] best = {};
  private long bestCost = Long.MAX_VALUE;
  private long bound;

  /** The receiver gets each better cover. */
  SampledCover(Service service, Search<CoveringSet> search, Consumer<int[]> receiver) {
    this.service = service;
    this.search = search;
    this.receiver = receiver;
    costs = service.costs().units();
    random = new Random(search.seed());
    sample = SetSystem.builder(costs);
  }

  /** Returns the best cover; none if time ran out before the first. */
  Optional<int[]> solve(Budget budget) {
    if (!findFirst(new Overtime(search))) {
      return Optional.empty();
    }
    search.start().map(service::serversIn).ifPresent(this::keep);
    while (bound < bestCost && budget.lasts()) {
      if (sample.pairs() < SAMPLE_PAIRS) {
        solveSample(budget);
      }
      if (bound < bestCost && budget.lasts()) {
        solvePool(budget);
      }
    }
    return Optional.of(best);
  }

  /** Covers batch after batch of the targets that are still open. */
  private boolean findFirst(Overtime overtime) {
    IntSortedSet chosen = new IntAVLTreeSet();
    int[] open = IntArrays.shuffle(IntStream.range(0, service.targets()).toArray(), random);
    while (open.length > 0) {
      if (overtime.isOver()) {
        return false;
      }
      SetSystem.Builder batch = SetSystem.builder(costs);
      addBatch(batch, open, 4 * chosen.size());
      int[] added = GreedyCover.of(batch.build());
      Arrays.stream(added).forEach(chosen::add);
      Service.Servers fresh = service.among(added);
      open = Arrays.stream(open).filter(target -> !fresh.any(target, server -> true)).toArray();
    }
    int[] servers = chosen.toIntArray();
    keep(
        service
            .system(service.among(servers), overtime::isOver)
            .map(system -> GreedyCover.withoutNeedless(system, servers))
            .orElse(servers));
    return true;
  }

  private int addBatch(SetSystem.Builder system, int[] targets, int wish) {
    int limit = system.pairs() + SAMPLE_PAIRS / 2;
    int added = 0;
    while (added < Math.min(targets.length, Math.max(wish, FIRST_BATCH))
        && system.pairs() < limit) {
      system.element(service.serversOf(targets[added++]));
    }
    return added;
  }

  /** Adds targets that the sample's last cover misses. */
  private void solveSample(Budget budget) {
    int[] missed = IntArrays.shuffle(service.unserved(service.among(sampleCover)), random);
    if (missed.length == 0) {
      keep(sampleCover);
      missed = random.ints(FIRST_BATCH + sampled.size(), 0, service.targets()).toArray();
    }
    sampled.addElements(
        sampled.size(),
        missed,
        0,
        addBatch(sample, missed, Math.max(4 * best.length, sampled.size())));
    SetCoverSolver solver = solve(sample.build(), sampleCover, budget);
    Auto.prove(service, solver, sampled::getInt, search);
    bound = Math.max(bound, solver.bound());
    sampleCover = solver.cover();
  }

  /** Pools the best covers with servers close to them and cheap ones from anywhere. */
  private void solvePool(Budget budget) {
    IntSortedSet pool = new IntAVLTreeSet(best);
    Arrays.stream(sampleCover).forEach(pool::add);
    long size =
        Math.max(
            3L * best.length, (long) POOL_PAIRS * service.servers() / Math.max(1, service.pairs()));
    int spacing = Math.max(2, service.servers() / best.length / 8);
    for (long left = size / 2; left > 0 && budget.lasts(); left--) {
      // Servers close in number are close in space.
      int near = best[random.nextInt(best.length)] + random.nextInt(-spacing, spacing + 1);
      pool.add(Math.max(0, Math.min(service.servers() - 1, near)));
      pool.add(cheapServerOf(random.nextInt(service.targets()), budget));
    }
    service
        .system(service.among(pool.toIntArray()), search::interrupted)
        .ifPresent(system -> keep(solve(system, best, budget).cover()));
  }

  private int cheapServerOf(int target, Budget budget) {
    int[] servers = IntArrays.shuffle(service.serversOf(target), random);
    budget.spend(10L * servers.length);
    return Arrays.stream(servers, 0, 1 + servers.length / 4)
        .reduce((a, b) -> costs[b] < costs[a] ? b : a)
        .orElseThrow();
  }

  private SetCoverSolver solve(SetSystem system, int[] start, Budget budget) {
    SetCoverSolver solver =
        new SetCoverSolver(system, random.nextLong(), progress -> {}).suggest(start);
    solver.solve(budget.part((long) WORK_PER_SOLVED_PAIR * system.pairs()));
    budget.spend((long) WORK_PER_LISTED_PAIR * (system.pairs() + service.targets()));
    return solver;
  }

  private void keep(int[] cover) {
    long cost = Arrays.stream(cover).mapToLong(server -> costs[server]).sum();
    if (cost < bestCost) {
      best = cover;
      bestCost = cost;
      receiver.accept(cover);
    }
  }
}
