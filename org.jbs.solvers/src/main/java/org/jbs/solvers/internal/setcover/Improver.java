package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One thread's local search on one part.
 *
 * <p>A small cover is searched as a whole. In a large one, a gain here is undone by a loss there,
 * so it is improved window by window while the rest stands still.
 */
final class Improver {
  private static final int SEARCHED_WHOLE = 1000;
  private static final int WINDOW = 60;
  private static final int WORK_PER_PAIR = 150;

  private final Part part;
  private final SplittableRandom random;
  private final Subsystem.Cutter cutter;
  private final BitSet visited = new BitSet();
  private @Nullable WeightingSearch whole;
  private int sweeps;

  Improver(Part part, SplittableRandom random) {
    this.part = part;
    this.random = random;
    cutter = new Subsystem.Cutter(part.system);
  }

  void improve(long work, Budget budget) {
    int size = part.incumbent.size();
    int ways = size > 2 * WINDOW && size <= SEARCHED_WHOLE ? 2 : 1;
    if (size <= SEARCHED_WHOLE) {
      if (whole == null) {
        whole = new WeightingSearch(part.system, part.incumbent.cover(), random);
      }
      whole.improve(part.bound(), budget.part(work / ways));
      part.incumbent.offer(whole.best());
    }
    Budget share = budget.part(work / ways);
    while (size > 2 * WINDOW && part.isOpen() && share.lasts()) {
      improveWindow(share);
    }
  }

  private void improveWindow(Budget share) {
    Incumbent.Window window =
        part.incumbent.windowAround(nextCentre(), WINDOW << Math.min(2, sweeps / 4));
    Subsystem inside = cutter.cut(window.elements, set -> true);
    IntOpenHashSet present = new IntOpenHashSet(window.sets);
    int[] start = inside.setsWhere(present::contains);
    long work = (long) WORK_PER_PAIR * (1 + sweeps) * inside.system.pairs();
    WeightingSearch search = new WeightingSearch(inside.system, start, random);
    search.drift(share.part(work / 8));
    search.improve(0, share.part(work));
    share.spend(20L * inside.system.pairs() + 1000);
    part.incumbent.exchange(window.sets, inside.lift(search.best()));
    Arrays.stream(inside.outerSets).forEach(visited::set);
  }

  /** Returns a set that no window of this sweep has touched. */
  private int nextCentre() {
    int sets = part.system.sets();
    int centre = visited.nextClearBit(random.nextInt(sets));
    if (centre >= sets) {
      centre = visited.nextClearBit(0);
    }
    if (centre >= sets) {
      visited.clear();
      sweeps++;
      centre = random.nextInt(sets);
    }
    visited.set(centre);
    return centre;
  }
}
