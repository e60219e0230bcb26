package org.jbs.solvers.timetabling.internal;

import java.util.ArrayList;
import java.util.List;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.fractional.FractionalColouring;
import org.jbs.solvers.internal.fractional.HotSpots;
import org.jbs.solvers.internal.fractional.SlotSearch;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Portfolio;
import org.jbs.solvers.internal.run.Turns;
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
    new Rounds(instance, graph, slots, start, search).run(graph);
  }

  /** The local search and the program, which meet between rounds. */
  private static final class Rounds {
    private final TimetableInstance instance;
    private final Search<Timetable> search;
    private final SlotRefinement refinement;
    private final HotSpots spots;
    private int[] ranked;
    private List<int[]> sets;

    Rounds(
        TimetableInstance instance,
        Adjacency graph,
        Slots slots,
        List<int[]> firstFit,
        Search<Timetable> search) {
      this.instance = instance;
      this.search = search;
      refinement = new SlotRefinement(instance, graph, slots, firstFit, search.seed());
      spots = new HotSpots(graph, instance::demand, search.seed());
      ranked = refinement.ranked();
      sets = withStart(firstFit, search);
    }

    void run(Adjacency graph) {
      long steps = 200 * graph.volume();
      // On a small graph the program is quick, and gives far fewer slices than fine slots do.
      if (graph.size() <= SMALL) {
        cover(search, new Budget(UNTIMED_STEPS / 2, search::stopped));
      } else {
        refinement.advance(search, new Budget(Math.min(steps, UNTIMED_STEPS), search::stopped));
      }
      Portfolio.of(search, Turns.doubling(steps).upTo(MAX_ROUND_STEPS))
          .lane(refinement)
          .lane(this::cover)
          .inRounds(this::prepare, length -> {})
          .run(UNTIMED_STEPS);
    }

    private boolean prepare() {
      ranked = refinement.ranked();
      sets = withStart(refinement.best(), search);
      return !(spots.isExhausted() && refinement.isExhausted())
          && spots.covering(ranked.length).filter(FractionalColouring::isSolved).isEmpty();
    }

    /** Adds the sets of a given timetable, whose lengths need not fit any slots. */
    private static List<int[]> withStart(List<int[]> found, Search<Timetable> search) {
      List<int[]> all = new ArrayList<>(found);
      search
          .start()
          .ifPresent(start -> start.slices().forEach(slice -> all.add(slice.active().nodes())));
      return all;
    }

    private boolean cover(Search<Timetable> lane, Budget turn) {
      if (spots.isExhausted()) {
        return false;
      }
      spots.run(
          ranked,
          sets,
          () -> lane.bound().orElseThrow().value().toDouble(),
          turn,
          prices -> lane.prove(TimetableBounds.priced(instance, prices)));
      spots
          .covering(ranked.length)
          .ifPresent(program -> Slices.offer(instance, program, spots.isExhausted(), lane));
      return true;
    }
  }
}
