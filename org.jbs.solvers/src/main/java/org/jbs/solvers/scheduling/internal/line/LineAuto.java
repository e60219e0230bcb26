package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * The default on a line: passes of {@link SectionSearch} with growing patience, until value meets
 * bound. It is pure Java.
 */
public final class LineAuto {
  private static final long FIRST_PATIENCE = 100_000_000;
  private static final long MOST_PATIENCE = 1L << 48;
  private static final long FIXED_STEPS = 1_000_000_000;

  /** Up to here, the tables of the k-round decision may settle what the relaxation cannot see. */
  private static final int FEW_ROUNDS = 16;

  private LineAuto() {}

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
          .ifPresent(arrows -> run(arrows, search, applies(instance)));
    }
  }

  private static void run(UserArrows arrows, Search<Schedule> search, boolean offers) {
    boolean[] selection = arrows.nearest();
    int best = take(arrows, selection, search, offers, Integer.MAX_VALUE);
    if (search.stopped()) {
      return;
    }
    Sections sections = new Sections(arrows);
    int[] order = sections.fullestFirst(selection);
    SplittableRandom random = new SplittableRandom(search.seed());
    // The first pass paces itself and must end, or the rest of the line stays as it was.
    Budget budget = Budget.until(search::stopped);
    Budget later = search.isTimed() && offers ? budget : budget.part(FIXED_STEPS);
    long patience = FIRST_PATIENCE;
    while (bound(search) < best && !budget.isSpent() && !search.stopped()) {
      SectionSearch pass = new SectionSearch(arrows, sections, search, random, budget, patience);
      best = take(arrows, pass.run(order, bound(search), best), search, offers, best);
      if (best <= FEW_ROUNDS
          && !search.stopped()
          && Preconditions.arrows(arrows.instance()).isEmpty()) {
        RoundsDecision.ascend(arrows, search, later.part(3 * patience)).ifPresent(search::offer);
      }
      patience = Math.min(MOST_PATIENCE, 3 * patience);
      budget = later;
    }
  }

  /** Returns the rounds of the best selection so far. */
  private static int take(
      UserArrows arrows, boolean[] selection, Search<Schedule> search, boolean offers, int best) {
    int[] rounds = arrows.form(selection).colouring();
    int count = Arrays.stream(rounds).max().orElseThrow() + 1;
    if (offers && count < best) {
      search.offer(arrows.schedule(selection, rounds));
    }
    return Math.min(best, count);
  }

  static int bound(Search<Schedule> search) {
    return search.bound().map(bound -> (int) bound.value().toLong()).orElse(0);
  }
}
