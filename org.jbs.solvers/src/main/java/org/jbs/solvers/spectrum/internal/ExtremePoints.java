package org.jbs.solvers.spectrum.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.spectrum.Allocation;

/**
 * Enumerates the extreme points of a small polytope, by Theorem 3 of Marenco and Wagler: a chain of
 * tight constraints ties every end of an interval to 0 or to the span.
 *
 * <p>For each order of the pairs it grows those chains, and branches on whether the next constraint
 * is tight or has room, so each point turns up once. The points of the components combine freely.
 */
final class ExtremePoints {
  /** The most points that are listed as well as counted. */
  static final int MAX_LISTED = 1000;

  /** The ends of a component's intervals are the bits of a long. */
  private static final int MAX_COMPONENT = 32;

  /** Keeps the count short enough to write into a model. */
  private static final int MAX_COUNT_BITS = 49;

  private final Band band;
  private BigInteger count = BigInteger.ONE;

  /** Ends 2t and 2t + 1 belong to terminal t. */
  private List<long[]> points;

  /** End {@code upper} lies at least {@code lag} above end {@code lower}. */
  private record Constraint(int lower, int upper, long lag) {}

  private ExtremePoints(Band band) {
    this.band = band;
    points = List.of(new long[2 * band.size()]);
  }

  /** Returns nothing if the polytope is too large for the budget. */
  static Optional<ExtremePoints> enumerate(Band band, long span, Budget budget) {
    ExtremePoints all = new ExtremePoints(band);
    for (int[] component : band.components()) {
      if (component.length > MAX_COMPONENT || all.count.bitLength() > MAX_COUNT_BITS) {
        return Optional.empty();
      }
      Component part = new Component(band.induced(component), span, budget);
      if (!Orientations.visit(part.band, part.pairs, span, budget, part::visit)) {
        return Optional.empty();
      }
      all.combine(component, part);
    }
    return Optional.of(all).filter(found -> found.count.bitLength() <= MAX_COUNT_BITS);
  }

  private void combine(int[] terminals, Component part) {
    count = count.multiply(BigInteger.valueOf(part.count));
    List<long[]> combined = new ArrayList<>();
    if (count.compareTo(BigInteger.valueOf(MAX_LISTED)) <= 0) {
      for (long[] earlier : points) {
        for (long[] ends : part.points) {
          long[] point = earlier.clone();
          for (int end = 0; end < ends.length; end++) {
            point[2 * terminals[end / 2] + end % 2] = ends[end];
          }
          combined.add(point);
        }
      }
    }
    points = combined;
  }

  BigInteger count() {
    return count;
  }

  List<Allocation> listed() {
    return points.stream()
        .sorted(Arrays::compare)
        .map(point -> Allocation.of(column(point, 0), column(point, 1)))
        .toList();
  }

  private Decimals column(long[] point, int side) {
    return Decimals.of(
        IntStream.range(0, band.size())
            .mapToDouble(terminal -> (double) point[2 * terminal + side])
            .toArray());
  }

  private static final class Component {
    private final Band band;
    private final Pairs pairs;
    private final long span;
    private final Budget budget;
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<long[]> points = new ArrayList<>();
    private long count;

    Component(Band band, long span, Budget budget) {
      this.band = band;
      this.pairs = new Pairs(band);
      this.span = span;
      this.budget = budget;
    }

    boolean visit(Precedences order) {
      // Listed from the bottom up, so that one pass each way propagates them.
      constraints.clear();
      for (int terminal : band.sortedBy(order.earliestStarts())) {
        constraints.add(new Constraint(2 * terminal, 2 * terminal + 1, band.demand(terminal)));
        for (int other : band.neighbours(terminal)) {
          if (order.earliest(terminal) < order.earliest(other)) {
            constraints.add(new Constraint(2 * terminal + 1, 2 * other, band.gap(terminal, other)));
          }
        }
      }
      long[] highest = new long[2 * band.size()];
      Arrays.fill(highest, span);
      grow(new long[highest.length], highest, 0);
      return !budget.isSpent();
    }

    private void grow(long[] lowest, long[] highest, long tied) {
      while (budget.spend(20 + 4L * constraints.size()) && propagate(lowest, highest)) {
        if (Long.bitCount(tied) == lowest.length) {
          if (++count <= MAX_LISTED) {
            points.add(lowest);
          }
          return;
        }
        long below = tiable(lowest, tied, true);
        long candidates = below != 0 ? below : tiable(highest, tied, false);
        if (candidates == 0) {
          return;
        }
        int end = Long.numberOfTrailingZeros(candidates);
        long place = below != 0 ? lowest[end]++ : highest[end]--;
        long[] fixedLowest = lowest.clone();
        long[] fixedHighest = highest.clone();
        fixedLowest[end] = place;
        fixedHighest[end] = place;
        grow(fixedLowest, fixedHighest, tied | 1L << end);
      }
    }

    /** Returns the untied ends that, at their limits, touch the border or an end that is tied. */
    private long tiable(long[] limits, long tied, boolean below) {
      long ends = 0;
      for (int end = 0; end < limits.length; end++) {
        ends |= limits[end] == (below ? 0 : span) ? 1L << end : 0;
      }
      for (Constraint constraint : constraints) {
        int anchor = below ? constraint.lower() : constraint.upper();
        if ((tied >>> anchor & 1) != 0
            && limits[constraint.lower()] + constraint.lag() == limits[constraint.upper()]) {
          ends |= 1L << (below ? constraint.upper() : constraint.lower());
        }
      }
      return ends & ~tied;
    }

    private boolean propagate(long[] lowest, long[] highest) {
      for (int rank = 0; rank < constraints.size(); rank++) {
        Constraint up = constraints.get(rank);
        Constraint down = constraints.get(constraints.size() - 1 - rank);
        lowest[up.upper()] = Math.max(lowest[up.upper()], lowest[up.lower()] + up.lag());
        highest[down.lower()] = Math.min(highest[down.lower()], highest[down.upper()] - down.lag());
      }
      for (int end = 0; end < lowest.length; end++) {
        if (lowest[end] > highest[end]) {
          return false;
        }
      }
      return true;
    }
  }
}
