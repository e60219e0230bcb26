package org.jbs.solvers.internal.worker;

/** How a solve ended. */
public enum Verdict {
  /** The solution is optimal, or the model has no objective and the solution satisfies it. */
  OPTIMAL,
  /** There is a solution, but the solve was cut short. */
  FEASIBLE,
  INFEASIBLE,
  /** There is neither a solution nor a proof that none exists. An unbounded LP also ends so. */
  UNKNOWN
}
