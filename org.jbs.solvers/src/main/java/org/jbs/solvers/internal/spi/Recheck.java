package org.jbs.solvers.internal.spi;

import org.jbs.solvers.Rational;

/** What rechecking a certificate showed. */
public sealed interface Recheck {
  /** The certificate proves this bound. */
  record Proves(Rational bound) implements Recheck {}

  /** The certificate proves nothing, for this reason. */
  record Fails(String reason) implements Recheck {}

  /**
   * Rechecking would take a search, or more work than a check may do; the solution's seal has to
   * vouch.
   */
  record NeedsSearch() implements Recheck {}
}
