package org.jbs.solvers;

/** What is proven about a result. */
public enum Status {
  /** The value equals the bound. */
  OPTIMAL,
  /** The answer is valid and meets the requirement, if any; a better one may exist. */
  FEASIBLE,
  /** No answer exists, or none that meets the requirement. */
  INFEASIBLE,
  /** No answer that meets the requirement was found, and none is ruled out. */
  UNKNOWN
}
