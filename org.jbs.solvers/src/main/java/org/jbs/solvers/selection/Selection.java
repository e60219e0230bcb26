package org.jbs.solvers.selection;

import org.jbs.solvers.Problem;
import org.jbs.solvers.selection.internal.SelectionProblem;

/** The maximum-weight independent set problem. */
public final class Selection {
  public static final Problem<SelectionInstance, IndependentSet> PROBLEM = new SelectionProblem();

  private Selection() {}
}
