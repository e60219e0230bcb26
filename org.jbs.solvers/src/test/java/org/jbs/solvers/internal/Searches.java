package org.jbs.solvers.internal;

import java.util.List;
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

  public static List<String> warnings(Search<?> search) {
    return search.outcome().warnings();
  }
}
