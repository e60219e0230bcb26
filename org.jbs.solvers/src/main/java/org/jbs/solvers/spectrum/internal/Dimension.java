package org.jbs.solvers.spectrum.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;

/**
 * Encloses the dimension of a polytope that is not empty. It is the sum over the components.
 *
 * <p>Within one order of all pairs, a terminal either has a fixed place, or can both move and widen
 * (as in Lemma 1 of Marenco and Wagler). So one point for each order and two directions for each
 * such loose terminal span the polytope. A random walk over orders raises the lower limit, cliques
 * that fill the span lower the upper one, and visiting all orders settles it.
 */
final class Dimension {
  /** The most terminals plus pairs, as the equations take quadratic space. */
  private static final int MAX_COORDINATES = 1500;

  private static final int FRUITLESS_MOVES_PER_COORDINATE = 100;

  private final Band band;
  private final long span;
  private final Budget budget;
  private final Pairs pairs;
  private final Equations equations;
  private final BitSet loose = new BitSet();
  private long[] lastPoint = {};

  private Dimension(Band band, long span, Budget budget) {
    this.band = band;
    this.span = span;
    this.budget = budget;
    pairs = new Pairs(band);
    equations = new Equations(band.size() + pairs.count());
  }

  /** Takes the starts of an allocation that fits into the span. */
  static Range of(Band band, long span, long[] witness, long seed, Budget budget) {
    long atLeast = 0;
    long atMost = 0;
    for (int[] component : band.components()) {
      long[] starts = Arrays.stream(component).mapToLong(terminal -> witness[terminal]).toArray();
      Range part = ofConnected(band.induced(component), span, starts, seed, budget);
      atLeast += part.atLeast();
      atMost += part.atMost();
    }
    return new Range(atLeast, atMost);
  }

  /** Returns γ minus s_min: the room in which any pair can swap above all others (Theorem 1). */
  static long roomToSwap(Band band) {
    long room = 1;
    for (int terminal = 0; terminal < band.size(); terminal++) {
      for (int other : band.neighbours(terminal)) {
        room = Math.max(room, band.demand(terminal) + band.demand(other) + 2 * band.guard());
      }
    }
    return room;
  }

  private static Range ofConnected(Band band, long span, long[] starts, long seed, Budget budget) {
    long variables = 2L * band.size() + band.edgeCount();
    long spare = span - band.span(starts);
    if (spare >= roomToSwap(band)) {
      return Range.exactly(variables);
    }
    long atLeast = spare > 0 ? 2L * band.size() : 0;
    long atMost = spare > 0 ? variables : variables - 2 * packedTerminals(band, span, budget);
    if (band.size() + band.edgeCount() > MAX_COORDINATES || budget.isSpent()) {
      return new Range(atLeast, atMost);
    }
    Dimension search = new Dimension(band, span, budget);
    search.wander(starts, atMost, new SplittableRandom(seed));
    boolean complete =
        search.isOpen(atMost)
            && Orientations.visit(
                band,
                search.pairs,
                span,
                budget,
                order -> {
                  search.include(order.earliestStarts(), order.latestStarts());
                  return search.isOpen(atMost);
                });
    return complete
        ? Range.exactly(search.found())
        : new Range(Math.max(atLeast, search.found()), atMost);
  }

  /** Counts terminals in cliques that fill the span: their order fixes both ends of each. */
  private static long packedTerminals(Band band, long span, Budget budget) {
    Set<Integer> packed = new HashSet<>();
    List<int[]> cliques = new ArrayList<>(band.sectors());
    cliques.add(CliqueBound.search(band, budget.part(CliqueBound.QUICK_STEPS)).terminals());
    for (int[] clique : cliques) {
      if (band.stackedWidth(clique) == span) {
        Arrays.stream(clique).forEach(packed::add);
      }
    }
    return packed.size();
  }

  private long found() {
    return (long) equations.rank() + loose.cardinality();
  }

  private boolean isOpen(long atMost) {
    return found() < atMost && !equations.hasOverflowed() && !budget.isSpent();
  }

  /** Moves a terminal just past a neighbour, again and again, wherever the span allows it. */
  private void wander(long[] witness, long atMost, SplittableRandom random) {
    long[] earliest = pushedDown(witness);
    long[] latest = mirrored(pushedDown(mirrored(earliest)));
    include(earliest, latest);
    long patience = (long) FRUITLESS_MOVES_PER_COORDINATE * (band.size() + pairs.count());
    for (long fruitless = 0;
        fruitless < patience && pairs.count() > 0 && isOpen(atMost);
        fruitless++) {
      long[] keys =
          Arrays.stream(random.nextBoolean() ? earliest : latest).map(start -> 2 * start).toArray();
      int pair = random.nextInt(pairs.count());
      int moved = random.nextBoolean() ? pairs.first(pair) : pairs.second(pair);
      long passed = keys[pairs.first(pair) + pairs.second(pair) - moved];
      keys[moved] = passed + Long.signum(passed - keys[moved]);
      long[] candidate =
          random.nextBoolean() ? pushedDown(keys) : FirstFit.byKey(band, keys, () -> false);
      budget.spend(4 * band.graph().volume());
      if (band.span(candidate) <= span) {
        long before = found();
        earliest = pushedDown(candidate);
        latest = mirrored(pushedDown(mirrored(earliest)));
        include(earliest, latest);
        fruitless = found() > before ? 0 : fruitless;
      }
    }
  }

  /** Returns the earliest starts that keep every pair in the order of the keys. */
  private long[] pushedDown(long[] keys) {
    long[] starts = new long[keys.length];
    for (int terminal : band.sortedBy(keys)) {
      long start = 0;
      for (int other : band.neighbours(terminal)) {
        boolean below =
            keys[other] < keys[terminal] || (keys[other] == keys[terminal] && other < terminal);
        start = below ? Math.max(start, starts[other] + band.lag(other, terminal)) : start;
      }
      starts[terminal] = start;
    }
    return starts;
  }

  private long[] mirrored(long[] starts) {
    return IntStream.range(0, starts.length)
        .mapToLong(terminal -> span - starts[terminal] - band.demand(terminal))
        .toArray();
  }

  /** Takes in the allocations of one order. A coordinate is a start or the order of a pair. */
  private void include(long[] earliest, long[] latest) {
    long[] point = Arrays.copyOf(earliest, band.size() + pairs.count());
    for (int terminal = 0; terminal < band.size(); terminal++) {
      if (earliest[terminal] < latest[terminal] && !loose.get(terminal)) {
        loose.set(terminal);
        long[] shift = new long[point.length];
        shift[terminal] = 1;
        equations.add(shift, budget);
      }
      // Such a start is in no equation, and leaving it out keeps the directions sparse.
      point[terminal] = loose.get(terminal) ? 0 : point[terminal];
    }
    for (int pair = 0; pair < pairs.count(); pair++) {
      point[band.size() + pair] =
          earliest[pairs.first(pair)] < earliest[pairs.second(pair)] ? 1 : 0;
    }
    if (lastPoint.length > 0) {
      long[] step = new long[point.length];
      Arrays.setAll(step, coordinate -> point[coordinate] - lastPoint[coordinate]);
      equations.add(step, budget);
    }
    lastPoint = point;
  }
}
