package org.jbs.dsl.internal.kinds.verify;

import org.jbs.dsl.internal.ast.VerifyTask;
import org.jbs.solvers.discovery.internal.VerifyProblem;

/** Binds {@code verify}: queries chosen with the graph in view. */
public final class VerifyBinding extends QueryBinding<VerifyTask> {
  public VerifyBinding() {
    super(new VerifyProblem(), false);
  }

  @Override
  public String summary() {
    return "Finds the fewest nodes whose queries confirm every edge and non-edge.";
  }
}
