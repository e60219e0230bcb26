package org.jbs.dsl.internal.analysis;

import java.util.Optional;
import org.jbs.solvers.Rational;

/**
 * A task that the checks have proven infeasible.
 *
 * @param bound what puts its requirement out of reach; none if it has no answer at all
 */
public record RefutedTask(String name, String kind, Optional<Rational> bound, String reason) {}
