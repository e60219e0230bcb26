package org.jbs.dsl.internal.analysis;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.dsl.internal.ast.LimitClause;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;

/** Holds a task's {@code within} or {@code at least} against bounds and values. */
public final class Requirements {
  private static final int PLACES = 6;

  private Requirements() {}

  /**
   * Reports a requirement that a bound puts out of reach, and returns the bound's reason.
   *
   * @param best gives the value of the best answer known, which the fix allows
   */
  public static Optional<String> refute(
      PreparedTask<?, ?> task, Bound bound, Supplier<Optional<Rational>> best, Reading reading) {
    Optional<Rational> limit = missed(task, bound.value());
    limit.ifPresent(
        wanted -> {
          boolean maximised = task.problem().sense() == Sense.MAXIMISE;
          String message =
              task.amount(wanted)
                  + (maximised ? " is out of reach: " : " is not enough: ")
                  + bound.reason()
                  + (maximised ? " (at most " : " (at least ")
                  + task.amount(bound.value())
                  + ")";
          reading.error(
              maximised ? "limit-too-high" : "limit-too-low",
              place(task),
              message,
              relax(task, best.get().orElse(bound.value())));
        });
    return limit.map(wanted -> bound.reason());
  }

  /**
   * Lets the kind of task mark what a bound rests on, if it refutes the requirement; tells if it
   * did.
   */
  public static boolean blame(
      PreparedTask<?, ?> task, Bound bound, boolean typing, Reading reading) {
    return missed(task, bound.value())
        .filter(limit -> task.question().blame(task.task(), bound, limit, typing, reading))
        .isPresent();
  }

  /** Returns the requirement, if this value misses it. */
  public static Optional<Rational> missed(PreparedTask<?, ?> task, Rational value) {
    return task.options()
        .requirement()
        .filter(limit -> task.problem().sense().better(limit, value));
  }

  /** Returns the place of the requirement, or of the task's name if there is none. */
  public static Place place(PreparedTask<?, ?> task) {
    return clause(task).map(Place::of).orElseGet(() -> Place.ofName(task.task()));
  }

  /** Returns the fix that lets the requirement, which the task must have, admit a value. */
  public static Remedy relax(PreparedTask<?, ?> task, Rational value) {
    boolean maximised = task.problem().sense() == Sense.MAXIMISE;
    Rational typed =
        Rational.of(value.toDecimal(PLACES, maximised ? RoundingMode.FLOOR : RoundingMode.CEILING));
    String unit =
        clause(task)
            .map(LimitClause::getUnit)
            .map(
                word -> " " + word.replaceFirst("s$", "") + (typed.equals(Rational.ONE) ? "" : "s"))
            .orElse("");
    return place(task)
        .replace(
            (maximised ? "Ask for " : "Allow ") + task.amount(typed),
            (maximised ? "at least " : "within ") + typed + unit);
  }

  private static Optional<LimitClause> clause(PreparedTask<?, ?> task) {
    return Clauses.find(task.task(), LimitClause.class);
  }
}
