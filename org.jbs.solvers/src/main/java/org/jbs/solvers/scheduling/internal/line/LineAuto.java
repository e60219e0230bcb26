package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * The default on a line: passes of {@link SectionSearch} with growing patience, until value meets
 * bound. It is pure Java.
 */
public final class LineAuto {
  private static final long FIRST_PATIENCE = 100_000_000;

  private static final long FIXED_STEPS = 1_000_000_000;

  /** Up to here, the tables of the k-round decision may settle what the relaxation cannot see. */
  private static final int FEW_ROUNDS = 16;

  private final UserArrows arrows;
  private final Search<Schedule> search;
  private final boolean offers;

  /** The rounds of the best selection so far. */
  private int best = Integer.MAX_VALUE;

  private LineAuto(UserArrows arrows, Search<Schedule> search, boolean offers) {
    this.arrows = arrows;
    this.search = search;
    this.offers = offers;
  }

  /** Tells whether {@link #run} can find schedules, and not only bounds. */
  public static boolean applies(SchedulingInstance instance) {
    return Preconditions.segments(instance).isEmpty();
  }

  /**
   * Offers schedules and proves bounds where this {@link #applies}. On a line with SINR or pinned
   * rounds it proves the bounds of the problem without them, by a fixed amount of work. In the
   * plane, and for an instance without a schedule, it does nothing.
   */
  public static void run(SchedulingInstance instance, Search<Schedule> search) {
    if (Preconditions.hasArrows(instance) && (applies(instance) || !search.stopped())) {
      UserArrows.of(instance)
          .filter(arrows -> arrows.size() > 0)
          .ifPresent(arrows -> new LineAuto(arrows, search, applies(instance)).solve());
    }
  }

  private void solve() {
    boolean[] selection = arrows.nearest();
    take(selection);
    if (search.stopped()) {
      return;
    }
    Sections sections = new Sections(arrows);
    int[] order = sections.fullestFirst(selection);
    SplittableRandom random = new SplittableRandom(search.seed());
    Budget later =
        offers ? Budget.of(search, FIXED_STEPS) : new Budget(FIXED_STEPS, search::stopped);
    Member<Search<Schedule>> passes =
        (lane, turn) -> {
          long patience = turn.left();
          // The first pass paces itself and must end, or the rest of the line stays as it was.
          Budget budget = patience == FIRST_PATIENCE ? Budget.until(search::stopped) : later;
          SectionSearch pass =
              new SectionSearch(arrows, sections, search, random, budget, patience);
          take(pass.run(order, bound(search), best));
          if (best <= FEW_ROUNDS
              && !search.stopped()
              && Preconditions.arrows(arrows.instance()).isEmpty()) {
            RoundsDecision.ascend(arrows, search, later.part(3 * patience))
                .ifPresent(search::offer);
          }
          return !later.isSpent();
        };
    Portfolio.of(search, Turns.growing(FIRST_PATIENCE, 3))
        .lane(passes)
        .until(() -> bound(search) >= best)
        .runToEnd();
  }

  private void take(boolean[] selection) {
    int[] rounds = arrows.form(selection).colouring();
    int count = Arrays.stream(rounds).max().orElseThrow() + 1;
    if (offers && count < best) {
      search.offer(arrows.schedule(selection, rounds));
    }
    best = Math.min(best, count);
  }

  static int bound(Search<Schedule> search) {
    return search.bound().map(bound -> (int) bound.value().toLong()).orElse(0);
  }
}
