package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;

/** Names stretches of the line in reasons and certificates. */
final class Places {
  private Places() {}

  /** Returns, for transmissions from left to right, "40 users along stations A to D". */
  static String describe(UserArrows arrows, int[] transmissions) {
    long users = Arrays.stream(transmissions).map(arrows::user).distinct().count();
    String first = nearestStation(arrows, transmissions[0]);
    String last = nearestStation(arrows, transmissions[transmissions.length - 1]);
    return Words.count(
            transmissions.length, users == transmissions.length ? "user" : "transmission")
        + (first.equals(last)
            ? " around station " + first
            : " along stations " + first + " to " + last);
  }

  /** Returns the bound that rests on an exact search among these transmissions. */
  static Bound searched(UserArrows arrows, int from, int to, int tooFewRounds) {
    int[] transmissions = IntStream.range(from, to).toArray();
    List<String> users =
        Arrays.stream(transmissions)
            .map(arrows::user)
            .distinct()
            .mapToObj(arrows.instance().users()::name)
            .toList();
    return new Bound(
        Rational.of(tooFewRounds + 1L),
        "an exact search shows that "
            + describe(arrows, transmissions)
            + " cannot be served in "
            + Words.count(tooFewRounds, "round"),
        Certificate.of(Certificate.SEARCH, to - from == arrows.size() ? List.of() : users));
  }

  private static String nearestStation(UserArrows arrows, int transmission) {
    int arrow = UserArrows.arrow(transmission, arrows.detour(transmission) < 0);
    return arrows.instance().stations().name(arrows.station(arrow));
  }
}
