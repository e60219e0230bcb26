package org.jbs.solvers.colouring;

import org.jbs.solvers.Problem;
import org.jbs.solvers.colouring.internal.ColouringProblem;

/** The graph colouring problem, at distance 1 or 2. */
public final class Colouring {
  public static final Problem<ColouringInstance, Colours> PROBLEM = new ColouringProblem();

  private Colouring() {}
}
