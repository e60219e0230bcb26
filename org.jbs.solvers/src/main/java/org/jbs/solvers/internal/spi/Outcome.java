package org.jbs.solvers.internal.spi;

import java.util.List;
import java.util.Optional;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;

/**
 * A result whose status follows from its parts.
 *
 * @param requirement the value that was asked for, if any
 */
public record Outcome<A>(
    Sense sense,
    Optional<Rational> requirement,
    @Override Optional<A> answer,
    @Override Optional<Rational> value,
    @Override Optional<Bound> bound,
    @Override Optional<Violation> refutation,
    @Override String algorithm,
    @Override Optional<Guarantee> guarantee,
    @Override List<String> warnings,
    @Override List<Progress> history)
    implements Result<A> {

  public Outcome {
    if (value.isPresent() && refutation.isPresent()) {
      throw new IllegalStateException("an answer was found although " + refutation.get().message());
    }
    if (value.isPresent() && bound.isPresent() && sense.better(value.get(), bound.get().value())) {
      throw new IllegalStateException(
          "the value "
              + value.get()
              + " beats the bound "
              + bound.get().value()
              + ": "
              + bound.get().reason());
    }
  }

  @Override
  public Status status() {
    Optional<Rational> proven = bound.map(Bound::value);
    if (refutation.isPresent() || misses(proven)) {
      return Status.INFEASIBLE;
    }
    if (value.isEmpty() || misses(value)) {
      return Status.UNKNOWN;
    }
    return value.equals(proven) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  private boolean misses(Optional<Rational> reached) {
    return requirement.isPresent()
        && reached.isPresent()
        && sense.better(requirement.get(), reached.get());
  }
}
