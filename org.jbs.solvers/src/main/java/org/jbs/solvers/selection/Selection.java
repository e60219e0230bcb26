package org.jbs.solvers.selection;

import org.jbs.solvers.Problem;
import org.jbs.solvers.selection.internal.SelectionProblem;

/** The entry to maximum-weight independent sets. */
public final class Selection {
  /** Finds the heaviest set of nodes in which no two conflict. */
  public static final Problem<SelectionInstance, IndependentSet> PROBLEM = new SelectionProblem();

  private Selection() {}
}
