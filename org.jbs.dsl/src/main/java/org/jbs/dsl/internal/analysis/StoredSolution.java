package org.jbs.dsl.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.spi.Outcome;

/**
 * A solution in a model, as far as it held.
 *
 * @param faults what the checker has against the answer
 * @param sealed its result, if a solver wrote it and nothing has changed since
 */
public record StoredSolution<A>(
    Solution solution, A answer, List<Violation> faults, Optional<Outcome<A>> sealed) {}
