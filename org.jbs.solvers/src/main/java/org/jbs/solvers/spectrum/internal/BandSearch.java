package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;
import org.jbs.solvers.spectrum.Allocation;

/** Shares the work on a band among local search, the exact search in Java and CP-SAT. */
final class BandSearch {
  /** The fixed amount of work of an untimed search. */
  static final long UNTIMED_STEPS = 250_000_000;

  private static final long WARM_UP_STEPS = 50_000_000;
  private static final double UNTIMED_WORK = 0.5;

  /** About as many steps as take the time of one of CP-SAT's deterministic seconds. */
  private static final long STEPS_PER_WORK = 300_000_000;

  private BandSearch() {}

  static void solve(Incumbent incumbent, Search<Allocation> search) {
    if (incumbent.isClosed() || search.stopped()) {
      return;
    }
    Band band = incumbent.band();
    Pairs pairs = new Pairs(band);
    Improver mixed = Rotation.mixed(band, pairs, search.seed());
    mixed.improve(incumbent, Budget.opening(search, UNTIMED_STEPS, WARM_UP_STEPS, search::stopped));
    int cores = Math.max(2, search.lanes(1));
    int threads = search.mayUseNativeSolvers() && CpSatAllocation.suits(band) ? cores / 2 : 1;
    try (Worker worker = Worker.open(search)) {
      // Ever longer runs of CP-SAT, each from the best so far, alternate with the searches in Java.
      Portfolio.of(search, Turns.doubling(STEPS_PER_WORK))
          .lane(
              (lane, turn) -> {
                double work = (double) turn.left() / STEPS_PER_WORK;
                delegate(incumbent, worker, WorkerEffort.work(work).withThreads(threads));
                mixed.improve(incumbent, turn);
                return true;
              })
          .improvers(number -> local(incumbent, pairs, search.seed() + number + 1))
          .mostLanes(cores - threads + 1)
          .until(incumbent::isClosed)
          .runForTimeLeft();
      // An untimed search comes here with its gap open, and gets one short run.
      delegate(incumbent, worker, WorkerEffort.work(UNTIMED_WORK));
    }
  }

  private static void delegate(Incumbent incumbent, Worker worker, WorkerEffort effort) {
    if (!incumbent.isClosed() && worker.isAvailable() && CpSatAllocation.suits(incumbent.band())) {
      CpSatAllocation.improve(incumbent, worker, effort);
    }
  }

  /** Returns the local searches, as one member. */
  static Member<Search<Allocation>> local(Incumbent incumbent, Pairs pairs, long seed) {
    Improver searches = Rotation.local(incumbent.band(), pairs, seed);
    return (lane, turn) -> {
      searches.improve(incumbent, turn);
      return !incumbent.isClosed();
    };
  }
}
