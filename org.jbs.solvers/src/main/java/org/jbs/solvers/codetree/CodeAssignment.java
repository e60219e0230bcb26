package org.jbs.solvers.codetree;

import org.jbs.solvers.Problem;
import org.jbs.solvers.codetree.internal.InsertionProblem;
import org.jbs.solvers.codetree.internal.ReplayProblem;

/** The entry to the problems on a code tree. */
public final class CodeAssignment {
  /** Makes room for one new code. The value counts the codes that move, and the new one. */
  public static final Problem<InsertionInstance, Reassignment> INSERT = new InsertionProblem();

  /** Serves a trace. The value counts assignments and moves. */
  public static final Problem<ReplayInstance, Replay> REPLAY = new ReplayProblem();

  private CodeAssignment() {}
}
