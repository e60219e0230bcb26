package org.jbs.solvers.spectrum.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;
import org.jbs.solvers.spectrum.Allocation;

/** Shares the work on a band among local search, the exact search in Java and CP-SAT. */
final class Portfolio {
  /** The fixed amount of work of an untimed search. */
  static final long UNTIMED_STEPS = 250_000_000;

  private static final long WARM_UP_STEPS = 50_000_000;
  private static final double UNTIMED_WORK = 0.5;

  /** About as many steps as take the time of one of CP-SAT's deterministic seconds. */
  private static final long STEPS_PER_WORK = 300_000_000;

  private Portfolio() {}

  static void solve(Incumbent incumbent, Search<Allocation> search) {
    if (incumbent.isClosed() || search.stopped()) {
      return;
    }
    Band band = incumbent.band();
    Pairs pairs = new Pairs(band);
    Improver mixed = Rotation.mixed(band, pairs, search.seed());
    mixed.improve(
        incumbent, new Budget(search.isTimed() ? WARM_UP_STEPS : UNTIMED_STEPS, search::stopped));
    if (incumbent.isClosed() || search.stopped()) {
      return;
    }
    if (!search.isTimed()) {
      try (Worker worker = Worker.open(search)) {
        if (worker.isAvailable() && CpSatAllocation.suits(band)) {
          CpSatAllocation.improve(incumbent, worker, WorkerEffort.work(UNTIMED_WORK));
        }
      }
      return;
    }
    int cores = Math.max(2, search.lanes(1));
    int threads = search.mayUseNativeSolvers() && CpSatAllocation.suits(band) ? cores / 2 : 1;
    List<Consumer<Search<Allocation>>> lanes =
        new ArrayList<>(localLanes(incumbent, pairs, cores - threads));
    lanes.add(lane -> prove(incumbent, lane, mixed, threads));
    search.inParallel(lanes);
  }

  static List<Consumer<Search<Allocation>>> localLanes(
      Incumbent incumbent, Pairs pairs, int count) {
    return IntStream.rangeClosed(1, count)
        .<Consumer<Search<Allocation>>>mapToObj(
            number ->
                lane ->
                    Rotation.local(incumbent.band(), pairs, lane.seed() + number)
                        .improve(incumbent, budget(lane)))
        .toList();
  }

  /** Returns all that a search may spend. */
  static Budget budget(Search<?> search) {
    return Budget.of(search, UNTIMED_STEPS, search::stopped);
  }

  /**
   * Alternates ever longer runs of CP-SAT, each from the best so far, with the searches in Java.
   */
  private static void prove(
      Incumbent incumbent, Search<Allocation> search, Improver mixed, int threads) {
    try (Worker worker = Worker.open(search)) {
      for (long work = 1; !incumbent.isClosed() && !search.stopped(); work *= 2) {
        if (worker.isAvailable() && CpSatAllocation.suits(incumbent.band())) {
          CpSatAllocation.improve(
              incumbent, worker, WorkerEffort.work((double) work).withThreads(threads));
        }
        mixed.improve(incumbent, new Budget(work * STEPS_PER_WORK, search::stopped));
      }
    }
  }
}
