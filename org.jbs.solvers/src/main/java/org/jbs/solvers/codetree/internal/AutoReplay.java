package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/**
 * Online, runs the {@link StepwiseServer} with a small budget for each request. It does not try
 * several algorithms and keep the best, because that choice would depend on later requests.
 *
 * <p>Offline, goes on with {@link LevelByLevel} and ever wider {@link LookaheadBeam}s, between
 * which {@link ReplayBounds} searches for a proof.
 */
final class AutoReplay implements Algorithm<ReplayInstance, Replay> {
  private static final long STEPS_PER_REQUEST = 500;
  private static final long FIRST_PROOF_STEPS = 2_000_000;
  private static final long UNTIMED_STEPS = 200_000_000;
  private static final long MAX_PRESSURES = 30_000_000;
  private static final int MAX_WIDTH = 20_000;
  private static final int LANES = 2;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Online: takes the smallest gap, or moves the fewest codes. Offline: also looks ahead by"
            + " beam search, and searches short traces exactly.",
        "offline, optimal when the exact search ends",
        "JBS");
  }

  @Override
  public void run(ReplayInstance instance, Search<Replay> search) {
    Trace trace = instance.trace();
    Recorder.offer(
        trace, new StepwiseServer(trace.start(), STEPS_PER_REQUEST, search::interrupted), search);
    if (!instance.offline()) {
      OnlineReplay.bound(trace, search);
    } else if (!search.stopped()) {
      improve(trace, search);
    }
  }

  private static void planByLevels(
      Trace trace, Stays stays, boolean backwards, Search<Replay> search) {
    new LevelByLevel(stays, backwards, Budget.until(search::stopped))
        .run()
        .ifPresent(plan -> Recorder.offer(trace, plan.server(), search));
  }

  private static void improve(Trace trace, Search<Replay> search) {
    Stays stays = Stays.of(trace);
    boolean beamFits = (stays.height + 1L) * stays.duration() <= MAX_PRESSURES;
    SplittableRandom random = new SplittableRandom(search.seed());
    search.inParallel(
        List.of(
            view -> planByLevels(trace, stays, true, view),
            view -> planByLevels(trace, stays, false, view)));
    long left = search.isTimed() ? Long.MAX_VALUE : UNTIMED_STEPS;
    for (int round = 0; !search.stopped() && left > 0; round++) {
      int growth = 1 << Math.min(2 * round, 20);
      List<Budget> budgets = new ArrayList<>();
      List<Consumer<Search<Replay>>> lanes = new ArrayList<>();
      for (int lane = 0; beamFits && lane < search.lanes(LANES); lane++) {
        Budget budget = new Budget(left, search::stopped);
        double weight = 0.1 + 0.4 * random.nextDouble();
        double decay = 1.5 + random.nextDouble();
        budgets.add(budget);
        lanes.add(
            view ->
                new LookaheadBeam(stays, weight, decay, budget)
                    .run(Math.min(growth, MAX_WIDTH))
                    .ifPresent(plan -> Recorder.offer(trace, plan.server(), view)));
      }
      search.inParallel(lanes);
      left = budgets.stream().mapToLong(Budget::left).min().orElse(0);
      long share = Math.max(FIRST_PROOF_STEPS, Math.min(left, FIRST_PROOF_STEPS * growth));
      Budget proof = new Budget(share, search::stopped);
      ReplayBounds.search(stays, proof, search)
          .ifPresent(plan -> Recorder.offer(trace, plan.server(), search));
      left -= share - proof.left() + stays.duration();
    }
  }
}
