package org.jbs.dsl.internal.structures.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.Conflict;
import org.jbs.dsl.internal.ast.ConflictRange;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/**
 * A network's links. Senders and receivers have the names of their stations and users.
 *
 * @param conflictRange from {@code conflicts within}
 * @param conflicts the measured ones
 */
public record Links(
    Members names,
    Points senders,
    Points receivers,
    Decimals weights,
    Decimals demands,
    Optional<BigDecimal> conflictRange,
    Optional<ConflictRange> rangeStatement,
    List<Measured> conflicts) {

  /** A conflict between two links, by their numbers. */
  public record Measured(int first, int second, Conflict statement) {}
}
