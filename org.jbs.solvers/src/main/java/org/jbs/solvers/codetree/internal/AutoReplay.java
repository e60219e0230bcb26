package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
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

    search.inParallel(
        List.of(
            view -> planByLevels(trace, stays, true, view),
            view -> planByLevels(trace, stays, false, view)));
    if ((stays.height + 1L) * stays.duration() <= MAX_PRESSURES) {
      new Beams(trace, stays, search).run();
    } else {
      prove(trace, stays, new Budget(FIRST_PROOF_STEPS, search::stopped), search);
    }
  }

  private static void prove(Trace trace, Stays stays, Budget budget, Search<Replay> search) {
    if (!search.stopped()) {
      ReplayBounds.search(stays, budget, search)
          .ifPresent(plan -> Recorder.offer(trace, plan.server(), search));
    }
  }

  /**
   * Rounds of one beam to a lane, each followed by a search for a proof. A beam is worthless unless
   * it ends, so the length of a turn only sets its width, and it may take all the work that is
   * left.
   */
  private static final class Beams {
    private final Trace trace;
    private final Stays stays;
    private final Search<Replay> search;
    private final SplittableRandom random;
    private final Budget whole;
    private final List<Supplier<LookaheadBeam>> beams = new ArrayList<>();
    private final List<Budget> budgets = new ArrayList<>();
    private int lanes;

    Beams(Trace trace, Stays stays, Search<Replay> search) {
      this.trace = trace;
      this.stays = stays;
      this.search = search;
      random = new SplittableRandom(search.seed());
      whole = Budget.of(search, UNTIMED_STEPS);
    }

    void run() {
      Portfolio.of(search, Turns.growing(FIRST_PROOF_STEPS, 4))
          .improvers(this::lane)
          .inRounds(this::prepare, this::proveAfterBeams)
          .runToEnd();
    }

    private Member<Search<Replay>> lane(int number) {
      lanes++;
      return (view, turn) -> {
        beams
            .get(number)
            .get()
            .run((int) Math.min(turn.left() / FIRST_PROOF_STEPS, MAX_WIDTH))
            .ifPresent(plan -> Recorder.offer(trace, plan.server(), view));
        return true;
      };
    }

    private boolean prepare() {
      beams.clear();
      budgets.clear();
      for (int lane = 0; lane < lanes; lane++) {
        Budget budget = new Budget(whole.left(), search::stopped);
        double weight = 0.1 + 0.4 * random.nextDouble();
        double decay = 1.5 + random.nextDouble();
        budgets.add(budget);
        beams.add(() -> new LookaheadBeam(stays, weight, decay, budget));
      }
      return !whole.isSpent();
    }

    private void proveAfterBeams(long steps) {
      whole.spend(budgets.stream().mapToLong(Budget::spent).max().orElse(0));
      long share = Math.max(FIRST_PROOF_STEPS, Math.min(whole.left(), steps));
      Budget proof = new Budget(share, search::stopped);
      prove(trace, stays, proof, search);
      whole.spend(share - proof.left() + stays.duration());
    }
  }
}
