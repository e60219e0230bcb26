package org.jbs.solvers.internal.spi;

import java.util.List;
import java.util.function.Function;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;

/** Makes searches for tests of the parts of an algorithm. */
public final class Searches {
  private Searches() {}

  /** Returns a search that minimises a number. */
  public static Search<Long> of(Options options) {
    return new Search<>(Sense.MINIMISE, Rational::of, options, running -> {});
  }

  /** Returns a search that minimises the value of its answers. */
  public static <A> Search<A> of(Options options, Function<A, Rational> value) {
    return new Search<>(Sense.MINIMISE, value, options, running -> {});
  }

  public static <A> Outcome<A> outcome(Search<A> search) {
    return search.outcome();
  }

  public static List<String> warnings(Search<?> search) {
    return search.outcome().warnings();
  }
}
