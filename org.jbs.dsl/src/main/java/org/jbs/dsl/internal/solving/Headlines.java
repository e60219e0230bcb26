package org.jbs.dsl.internal.solving;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.spi.Outcome;

/** Words a result in one line. Rounding never overstates. */
public final class Headlines {
  private static final String DOT = " · ";
  private static final int PLACES = 4;

  private Headlines() {}

  static String of(Outcome<?> outcome, Unit unit) {
    boolean minimised = outcome.sense() == Sense.MINIMISE;
    if (outcome.refutation().isPresent()) {
      return "infeasible";
    }
    List<String> parts = new ArrayList<>();
    parts.add(
        outcome
            .value()
            .map(value -> unit.amount(brief(value, minimised)))
            .orElse("no answer found"));
    Optional<Rational> bound = outcome.bound().map(Bound::value);
    if (bound.isPresent() && bound.equals(outcome.value())) {
      parts.add(outcome.status() == Status.OPTIMAL ? "optimal" : "none is better");
    } else if (bound.isPresent()) {
      parts.add((minimised ? "at least " : "at most ") + brief(bound.get(), !minimised));
      outcome
          .value()
          .map(value -> minimised ? value.minus(bound.get()) : bound.get().minus(value))
          .map(gap -> unit.difference(brief(gap, true)) + (minimised ? " more than" : " short of"))
          .ifPresent(gap -> parts.add("at most " + gap + " the best"));
    }
    if (outcome.requirement().isPresent()
        && (outcome.status() == Status.INFEASIBLE || outcome.status() == Status.UNKNOWN)) {
      parts.add(
          outcome.status() == Status.INFEASIBLE
              ? "requirement out of reach"
              : "requirement not met");
    }
    return String.join(DOT, parts);
  }

  public static String of(Guarantee guarantee) {
    return "ratio "
        + brief(guarantee.ratio(), true)
        + (guarantee.expected() ? " in expectation" : "")
        + " ("
        + guarantee.source()
        + ")";
  }

  /** Returns a short number as it is, and a long one rounded. */
  public static Rational brief(Rational number, boolean up) {
    return number.toString().length() <= 9
        ? number
        : Rational.of(number.toDecimal(PLACES, up ? RoundingMode.CEILING : RoundingMode.FLOOR));
  }
}
