package org.jbs.solvers.timetabling.internal;

import java.util.List;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.fractional.ColumnGeneration;
import org.jbs.solvers.internal.fractional.HotSpots;
import org.jbs.solvers.internal.fractional.SlotSearch;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/**
 * A first fit at once, then rounds of growing effort in which local search on ever finer slots runs
 * beside column generation. The search shows where the hot spots are and gives the program its
 * first sets; the program gives the bound and, once it covers all nodes, the exact lengths.
 */
final class AutoTimetable implements Algorithm<TimetableInstance, Timetable> {
  private static final long UNTIMED_STEPS = 250_000_000;
  private static final long MAX_ROUND_STEPS = 1_500_000_000;
  private static final int SMALL = 120;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Local search on ever finer slots and column generation, with bounds from cliques and prices.",
        "a proven bound for the instance",
        "JBS");
  }

  @Override
  public void run(TimetableInstance instance, Search<Timetable> search) {
    Adjacency graph = Adjacency.of(instance.graph());
    Slots slots = Slots.coarse(instance, search.bound().orElseThrow().value());
    List<int[]> start = slots.firstFit(graph);
    search.offer(slots.timetable(start));
    if (!search.stopped()) {
      search.prove(
          TimetableBounds.clique(instance, graph, new Budget(UNTIMED_STEPS / 2, search::stopped)));
    }
    if (search.stopped() || !SlotSearch.fits(graph, start.size())) {
      return;
    }
    SlotRefinement refinement = new SlotRefinement(instance, graph, slots, start, search.seed());
    HotSpots spots = new HotSpots(graph, instance::demand, search.seed());
    long steps = 200 * graph.volume();
    // On a small graph the program is quick, and gives far fewer slices than fine slots do.
    if (graph.size() <= SMALL) {
      cover(instance, spots, refinement.ranked(), start, UNTIMED_STEPS / 2, search);
    } else {
      refinement.run(Math.min(steps, UNTIMED_STEPS), search);
    }
    for (;
        !search.stopped()
            && !isOver(spots, refinement)
            && (search.isTimed() || steps <= UNTIMED_STEPS);
        steps = Math.min(2 * steps, MAX_ROUND_STEPS)) {
      long share = steps;
      int[] ranked = refinement.ranked();
      List<int[]> sets = refinement.best();
      search.inParallel(
          List.of(
              lane -> refinement.run(share, lane),
              lane -> cover(instance, spots, ranked, sets, share, lane)));
    }
  }

  private static boolean isOver(HotSpots spots, SlotRefinement refinement) {
    return (spots.isExhausted() && refinement.isExhausted())
        || spots
            .covering(refinement.ranked().length)
            .filter(ColumnGeneration::isSolved)
            .isPresent();
  }

  private static void cover(
      TimetableInstance instance,
      HotSpots spots,
      int[] ranked,
      List<int[]> sets,
      long steps,
      Search<Timetable> lane) {
    if (!spots.isExhausted()) {
      spots.run(
          ranked,
          sets,
          () -> lane.bound().orElseThrow().value().toDouble(),
          new Budget(steps, lane::stopped),
          prices -> lane.prove(TimetableBounds.priced(instance, prices)));
      spots
          .covering(ranked.length)
          .ifPresent(program -> Slices.offer(instance, program, spots.isExhausted(), lane));
    }
  }
}
