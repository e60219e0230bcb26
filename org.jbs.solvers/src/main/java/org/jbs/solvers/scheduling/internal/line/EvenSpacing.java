package org.jbs.solvers.scheduling.internal.line;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * The dynamic program for evenly spaced stations; optimal (Erlebach et al., Theorem 2.5).
 *
 * <p>Some optimal selection splits the users between two stations at one division point, and only
 * the arrows of neighbouring stations conflict. The paper tabulates the rounds for every pair of
 * division points, in O(m u^4 log u) with u users between two stations. This decides one number of
 * rounds at a time, by bisection. A later division point before a station only takes arrows from
 * it, so each point needs just its latest feasible predecessor, and that moves left as the point
 * moves right: O(m u^2 log^2 u) in all.
 */
final class EvenSpacing extends LineAlgorithm {
  private static final int NEVER = -1;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "even-spacing",
        "On a line with evenly spaced stations and no user more than one spacing beyond them:"
            + " a dynamic program over division points.",
        "optimal",
        cite("Theorem 2.5"));
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Preconditions.neighbouringArrows(instance).or(() -> unevenness(instance));
  }

  private static Optional<String> unevenness(SchedulingInstance instance) {
    Points stations = instance.stations();
    int[] order = Ruler.leftToRight(stations);
    if (order.length < 2) {
      return Optional.empty();
    }
    BigDecimal first = stations.xs().exact(order[0]);
    BigDecimal spacing = stations.xs().exact(order[1]).subtract(first);
    BigDecimal last = first;
    for (int place = 1; place < order.length; place++) {
      BigDecimal gap = stations.xs().exact(order[place]).subtract(last);
      String pair = stations.name(order[place - 1]) + " and " + stations.name(order[place]);
      if (gap.signum() == 0) {
        return Optional.of("the stations " + pair + " stand in one place");
      }
      if (gap.compareTo(spacing) != 0) {
        return Optional.of(
            "the stations are not evenly spaced: %s are %s apart, but the first two %s"
                .formatted(pair, metres(gap), metres(spacing)));
      }
      last = last.add(gap);
    }
    Points users = instance.users();
    BigDecimal low = first.subtract(spacing);
    BigDecimal high = last.add(spacing);
    double lowest = low.doubleValue();
    double highest = high.doubleValue();
    return IntStream.range(0, users.size())
        .filter(user -> instance.demand(user) > 0)
        .filter(
            user ->
                (users.x(user) <= lowest && users.xs().exact(user).compareTo(low) < 0)
                    || (users.x(user) >= highest && users.xs().exact(user).compareTo(high) > 0))
        .mapToObj(
            user ->
                "%s lies more than one spacing, %s, beyond the outermost station"
                    .formatted(users.name(user), metres(spacing)))
        .findFirst();
  }

  private static String metres(BigDecimal length) {
    return length.stripTrailingZeros().toPlainString() + " m";
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    Table table = new Table(arrows, budget);
    boolean[] best = arrows.nearest();
    int enough = arrows.form(best).rounds();
    int least = LineAuto.bound(search);
    while (least < enough) {
      int rounds = (least + enough) / 2;
      Optional<boolean[]> found = table.select(rounds);
      if (found.isPresent()) {
        best = found.get();
        enough = rounds;
      } else if (budget.isSpent()) {
        search.offer(arrows.schedule(best));
        return false;
      } else {
        least = rounds + 1;
      }
    }
    finishExactly(arrows, arrows.schedule(best), search);
    return true;
  }

  /** Division point i is the first transmission that no station before the i-th serves. */
  private static final class Table {
    private final UserArrows arrows;
    private final Budget budget;
    private final int[] stations;
    private final int[] earliest;
    private final int[] latest;

    Table(UserArrows arrows, Budget budget) {
      this.arrows = arrows;
      this.budget = budget;
      stations = Ruler.leftToRight(arrows.instance().stations());
      int[] placeOf = new int[stations.length];
      for (int place = 0; place < stations.length; place++) {
        placeOf[stations[place]] = place;
      }
      earliest = new int[stations.length + 1];
      latest = new int[stations.length + 1];
      for (int transmission = 0; transmission < arrows.size(); transmission++) {
        latest[placeOf[arrows.station(2 * transmission)] + 1]++;
        earliest[placeOf[arrows.station(2 * transmission + 1)] + 1]++;
      }
      for (int point = 1; point <= stations.length; point++) {
        earliest[point] += earliest[point - 1];
        latest[point] += latest[point - 1];
      }
    }

    /** Returns a selection within the rounds; nothing if there is none or the budget is spent. */
    Optional<boolean[]> select(int rounds) {
      int[][] before = new int[stations.length + 1][];
      before[0] = new int[] {0};
      for (int point = 1; point <= stations.length; point++) {
        before[point] = new int[latest[point] - earliest[point] + 1];
        int middle = latest[point - 1];
        for (int end = earliest[point]; end <= latest[point]; end++) {
          while (middle >= earliest[point - 1]
              && !fit(
                  point - 1,
                  before[point - 1][middle - earliest[point - 1]],
                  middle,
                  end,
                  rounds)) {
            middle--;
          }
          before[point][end - earliest[point]] = middle < earliest[point - 1] ? NEVER : middle;
        }
      }
      if (before[stations.length][0] == NEVER) {
        return Optional.empty();
      }
      boolean[] fromRight = new boolean[arrows.size()];
      int end = arrows.size();
      for (int point = stations.length; point > 0; point--) {
        int start = before[point][end - earliest[point]];
        for (int transmission = start; transmission < end; transmission++) {
          fromRight[transmission] = arrows.station(2 * transmission) != stations[point - 1];
        }
        end = start;
      }
      return Optional.of(fromRight);
    }

    /** Colours the arrows of a station, from the middle on, and those of the one before it. */
    private boolean fit(int place, int start, int middle, int end, int rounds) {
      if (start == NEVER
          || end - middle > rounds
          || !budget.spend(COLOURING_STEPS * (end - start))) {
        return false;
      }
      int[] selected = new int[end - start];
      for (int at = start; at < end; at++) {
        int station = stations[at < middle ? place - 1 : place];
        selected[at - start] = UserArrows.arrow(at, arrows.station(2 * at) != station);
      }
      return arrows.form(selected).rounds() <= rounds;
    }
  }
}
