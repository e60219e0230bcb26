package org.jbs.solvers.scheduling.internal.line;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Serves 3k users, k of them far away, with 3 stations in k rounds if that can be done, in O(n log
 * n) (Erlebach et al., Theorem 2.7).
 *
 * <p>A user is far away if its arrow from an outer station covers the middle one. Each round then
 * has one far user, and two from the other side of the middle, which are matched by best fit. If
 * that fails, k + 1 is a bound, and the answer is that of the nearest stations.
 */
final class ThreeStations extends LineAlgorithm {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "three-stations",
        "On a line with 3 stations and 3k users, k of them far away: best fit into k rounds.",
        "k rounds if there is such a schedule",
        cite("Theorem 2.7"));
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Preconditions.neighbouringArrows(instance).or(() -> failedCount(instance));
  }

  private static Optional<String> failedCount(SchedulingInstance instance) {
    if (instance.stations().size() != 3) {
      return Optional.of("it needs 3 stations, not " + instance.stations().size());
    }
    if (!instance.ranges().isUnlimited(0)) {
      return Optional.of("it needs stations of unlimited range");
    }
    Side right = new Side(instance, 1);
    Side left = new Side(instance, -1);
    if (right.isDegenerate() || left.isDegenerate()) {
      return Optional.of("two of the stations stand in one place");
    }
    long total = 0;
    long far = 0;
    for (int user = 0; user < instance.users().size(); user++) {
      total += instance.demand(user);
      far += right.isFar(user) || left.isFar(user) ? instance.demand(user) : 0;
    }
    return Preconditions.unless(
        total == 3 * far,
        "a third of the users must be so far out that their arrows cover the middle station, but "
            + far
            + " of "
            + total
            + " are");
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    List<List<Transmission>> rounds = new ArrayList<>();
    int wanted = arrows.size() / 3;
    if (new Side(arrows.instance(), 1).serve(arrows, rounds)
        && new Side(arrows.instance(), -1).serve(arrows, rounds)
        && rounds.size() == wanted) {
      finishExactly(arrows, new Schedule(rounds), search);
    } else {
      search.prove(Places.searched(arrows, 0, arrows.size(), wanted));
      search.offer(arrows.schedule(arrows.nearest()));
    }
    return true;
  }

  /** The rounds of the far users on one side, seen from the middle station with that side ahead. */
  private static final class Side {
    private final SchedulingInstance instance;
    private final BigDecimal direction;
    private final int behind;
    private final int middle;
    private final int ahead;
    private final BigDecimal origin;
    private final BigDecimal back;
    private final BigDecimal front;

    Side(SchedulingInstance instance, int sign) {
      this.instance = instance;
      direction = BigDecimal.valueOf(sign);
      int[] order = Ruler.leftToRight(instance.stations());
      behind = order[1 - sign];
      middle = order[1];
      ahead = order[1 + sign];
      origin = instance.stations().xs().exact(middle);
      back = seen(instance.stations(), behind);
      front = seen(instance.stations(), ahead);
    }

    boolean isDegenerate() {
      return front.signum() == 0;
    }

    boolean isFar(int user) {
      return at(user).compareTo(front.add(front)) >= 0;
    }

    /** Adds a round for each far user ahead, or returns false. */
    boolean serve(UserArrows arrows, List<List<Transmission>> rounds) {
      List<Integer> far = new ArrayList<>();
      List<Integer> near = new ArrayList<>();
      for (int step = 0; step < arrows.size(); step++) {
        int user = arrows.user(direction.signum() > 0 ? step : arrows.size() - 1 - step);
        if (isFar(user)) {
          far.add(user);
        } else if (at(user).signum() < 0 && at(user).compareTo(back.add(back)) > 0) {
          near.add(user);
        }
      }
      if (near.size() != 2 * far.size()) {
        return false;
      }
      List<Integer> inner = new ArrayList<>();
      List<Integer> outer = new ArrayList<>();
      for (int place = near.size() - 1; place >= 0; place--) {
        int user = near.get(place);
        boolean fits = inner.size() < far.size() && fitsMiddle(user, far.get(inner.size()));
        (fits ? inner : outer).add(user);
      }
      if (inner.size() < far.size()) {
        return false;
      }
      outer.sort(Comparator.comparing(this::reachFromBehind).reversed());
      for (int round = 0; round < far.size(); round++) {
        if (reachFromBehind(outer.get(round)).compareTo(at(inner.get(round))) >= 0) {
          return false;
        }
        rounds.add(
            List.of(
                new Transmission(behind, outer.get(round)),
                new Transmission(middle, inner.get(round)),
                new Transmission(ahead, far.get(round))));
      }
      return true;
    }

    /**
     * Tells whether the middle station can serve a user beside a far one: both tails fall short.
     */
    private boolean fitsMiddle(int user, int farUser) {
      BigDecimal sum = at(user).add(at(farUser));
      return sum.signum() > 0 && sum.compareTo(front.add(front)) < 0;
    }

    private BigDecimal reachFromBehind(int user) {
      return back.add(at(user).subtract(back).abs());
    }

    private BigDecimal at(int user) {
      return seen(instance.users(), user);
    }

    private BigDecimal seen(Points points, int point) {
      return points.xs().exact(point).subtract(origin).multiply(direction);
    }
  }
}
