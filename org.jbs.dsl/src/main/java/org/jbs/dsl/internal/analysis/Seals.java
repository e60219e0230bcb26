package org.jbs.dsl.internal.analysis;

import java.util.Optional;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Digest;

/**
 * Ties what only a search could recheck to its instance. A seal shows edits and stale solutions; it
 * is a checksum and no signature. Stored models depend on what goes in.
 */
public final class Seals {
  private Seals() {}

  /** Returns the seal of a result: that of its bound, then that of its guarantee if it has one. */
  public static String of(
      PreparedTask<?, ?> task, Bound bound, Optional<Guarantee> guarantee, Rational value) {
    return ofBound(task, bound)
        + guarantee.map(ratio -> ofGuarantee(task, ratio, value)).orElse("");
  }

  static String ofBound(PreparedTask<?, ?> task, Bound bound) {
    Digest digest =
        new Digest().add(task.digest().get()).add(bound.value().toString()).add(bound.reason());
    digest.add(bound.certificate().method());
    bound
        .certificate()
        .terms()
        .forEach(term -> digest.add(term.names()).add(term.weight().toString()));
    return digest.finish().substring(0, 16);
  }

  static String ofGuarantee(PreparedTask<?, ?> task, Guarantee guarantee, Rational value) {
    Digest digest = new Digest().add(task.digest().get()).add(value.toString());
    digest.add(guarantee.ratio().toString()).add(guarantee.source()).add(guarantee.expected());
    return "-" + digest.finish().substring(0, 16);
  }
}
