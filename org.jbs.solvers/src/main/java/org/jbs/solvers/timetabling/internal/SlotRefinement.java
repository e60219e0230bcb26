package org.jbs.solvers.timetabling.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.fractional.SlotSearch;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.run.Member;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** A {@link SlotSearch} whose slots are split whenever it has stopped making progress. */
final class SlotRefinement implements Member<Search<Timetable>> {
  private static final int MAX_SLOTS = 12_000;
  private static final int MAX_SPLIT = 7;
  private static final long BRIEF_STEPS = 2;

  private final TimetableInstance instance;
  private final Adjacency graph;
  private final long seed;
  private Slots slots;
  private SlotSearch search;
  private int goal;
  private boolean exhausted;
  private int[] ranked;

  SlotRefinement(
      TimetableInstance instance, Adjacency graph, Slots slots, List<int[]> start, long seed) {
    this.instance = instance;
    this.graph = graph;
    this.slots = slots;
    this.seed = seed;
    search = new SlotSearch(graph, slots.needs(), start, seed);
    ranked = search.hardestFirst();
  }

  /** Returns the nodes that have a demand, the hardest to place first. */
  int[] ranked() {
    return ranked;
  }

  /** Tells whether the slots are as fine as they can be, and as few. */
  boolean isExhausted() {
    return exhausted;
  }

  List<int[]> best() {
    return search.best();
  }

  /** Searches on, splitting the slots as that pays. */
  @Override
  public boolean advance(Search<Timetable> lane, Budget budget) {
    long steps = budget.left();
    Rational bound = lane.bound().orElseThrow().value();
    do {
      if (goal == 0) {
        goal = goal(budget);
      }
      int least = (int) Math.max(goal, bound.dividedBy(slots.length()).ceiling().toLong());
      int before = search.slotCount();
      // While rounding costs more than search can gain, a short search is enough.
      boolean wasteful = slots.waste() > (double) (before - least) / (4 * before);
      search.run(
          least,
          budget.part(
              wasteful ? Math.min(steps / 2, BRIEF_STEPS * before * graph.volume()) : steps / 2));
      lane.offer(slots.timetable(search.best()));
      boolean reached = search.slotCount() <= least;
      ranked = search.hardestFirst();
      // Finer slots take longer to settle, so they wait until the rounds are long enough.
      boolean affordable = steps > BRIEF_STEPS * search.slotCount() * graph.volume();
      if ((reached || (affordable && (wasteful || before == search.slotCount())))
          && !lane.stopped()
          && !split(bound, budget)
          && reached) {
        exhausted = true;
        break;
      }
    } while (!budget.isSpent() && !lane.stopped());
    return true;
  }

  /** Returns the slots that a clique needs once demands are rounded. */
  private int goal(Budget budget) {
    long[] needs = Arrays.stream(slots.needs()).asLongStream().toArray();
    return (int) CliqueSearch.heaviest(graph, needs, budget.part(budget.left() / 8)).weight();
  }

  /** Splits each slot in two, or in as many parts as make the bound a whole number of them. */
  private boolean split(Rational bound, Budget budget) {
    BigInteger wanted = bound.dividedBy(slots.length()).denominator();
    int parts =
        IntStream.rangeClosed(2, MAX_SPLIT)
            .filter(count -> wanted.bitLength() < 8 && wanted.intValue() % count == 0)
            .findFirst()
            .orElse(2);
    long count = (long) parts * search.slotCount();
    if (count > MAX_SLOTS || !SlotSearch.fits(graph, count)) {
      return false;
    }
    slots = new Slots(instance, slots.length().dividedBy(Rational.of(parts)));
    List<int[]> finer =
        search.best().stream().flatMap(slot -> Collections.nCopies(parts, slot).stream()).toList();
    search = new SlotSearch(graph, slots.needs(), finer, seed);
    goal = 0;
    budget.spend(count * (graph.size() + 200L));
    return true;
  }
}
