package org.jbs.solvers.domination;

import java.util.Set;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;
import org.jbs.solvers.domination.internal.PartialCover;
import org.jbs.solvers.domination.internal.PartialCoverProblem;

class BudgetContractTest extends ProblemContract<PartialCover, CoveringSet> {
  BudgetContractTest() {
    super(PartialCoverProblem.BUDGET);
  }

  @Override
  protected Example<PartialCover, CoveringSet> example(int seed) {
    return PartialExamples.of(seed, true);
  }

  /** Points on a line and the same points in the plane have the same answers. */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("Points.onLine");
  }
}
