package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jbs.solvers.domination.Selection;
import org.jbs.solvers.internal.Overtime;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.internal.setcover.Effort;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.SetCoverSolver;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jspecify.annotations.Nullable;

/**
 * Covers targets that have too many servers to list.
 *
 * <p>It solves a sample of the targets, whose bound holds for all, and adds to the sample from
 * those that the answer misses. Each answer is completed to a cover of all targets.
 */
final class SampledCover {
  private static final int FIRST_BATCH = 32;
  private static final int BATCH_PAIRS = 4_000_000;

  private final Service service;
  private final Search<Selection> search;
  private final Consumer<int[]> receiver;
  private final Random random;
  private final Overtime overtime;
  private final SetSystem.Builder sample;
  private final IntArrayList sampled = new IntArrayList();
  private int @Nullable [] best;
  private long bestCost = Long.MAX_VALUE;

  /** The receiver gets each better cover. */
  SampledCover(Service service, Search<Selection> search, Consumer<int[]> receiver) {
    this.service = service;
    this.search = search;
    this.receiver = receiver;
    random = new Random(search.seed());
    overtime = new Overtime(search);
    sample = SetSystem.builder(service.costs().multiples());
  }

  /** Returns the best cover; none if time ran out before the first. */
  Optional<int[]> solve(Effort effort) {
    int[] cover = {};
    long bound = 0;
    long turn = 2_000_000;
    while (true) {
      int[] missed = missedBy(cover);
      complete(cover, missed);
      effort.spend(400L * service.targets());
      if (bound >= bestCost || !effort.lasts()) {
        return Optional.ofNullable(best);
      }
      int before = sampled.size();
      if (sample.pairs() < Service.MAX_PAIRS - BATCH_PAIRS) {
        sampled.addElements(
            before, missed, 0, addBatch(sample, missed, Math.max(cover.length, before / 2)));
      }
      turn = sampled.size() == before ? 2 * turn : turn;
      SetSystem system = sample.build();
      SetCoverSolver solver =
          new SetCoverSolver(system, random.nextLong(), progress -> {}).suggest(cover);
      effort.spend(40L * system.pairs());
      solver.solve(effort.share(turn + 150L * system.pairs()));
      Auto.prove(service, solver, sampled::getInt, search);
      bound = Math.max(bound, solver.bound());
      cover = solver.cover();
    }
  }

  /** Returns the targets that these servers miss, in random order. */
  private int[] missedBy(int[] servers) {
    return IntArrays.shuffle(service.unserved(service.among(servers)), random);
  }

  private int addBatch(SetSystem.Builder system, int[] targets, int wish) {
    int limit = system.pairs() + BATCH_PAIRS;
    int added = 0;
    while (added < Math.min(targets.length, Math.max(wish, FIRST_BATCH))
        && system.pairs() < limit) {
      system.element(service.serversOf(targets[added++]));
    }
    return added;
  }

  private void complete(int[] start, int[] missed) {
    BooleanSupplier over = best == null ? overtime::isOver : search::interrupted;
    IntSortedSet pool = new IntAVLTreeSet(start);
    int[] open = missed;
    while (open.length > 0 && !over.getAsBoolean()) {
      SetSystem.Builder batch = SetSystem.builder(service.costs().multiples());
      addBatch(batch, open, 4 * pool.size());
      int[] added = GreedyCover.of(batch.build());
      Arrays.stream(added).forEach(pool::add);
      Service.Servers fresh = service.among(added);
      open = Arrays.stream(open).filter(target -> !fresh.any(target, server -> true)).toArray();
    }
    if (open.length == 0) {
      int[] servers = pool.toIntArray();
      int[] cover =
          service
              .system(service.among(servers), over)
              .map(system -> GreedyCover.withoutNeedless(system, servers))
              .orElse(servers);
      long cost =
          Arrays.stream(cover).mapToLong(server -> service.costs().multiples()[server]).sum();
      if (cost < bestCost) {
        best = cover;
        bestCost = cost;
        receiver.accept(cover);
      }
    }
  }
}
