package org.jbs.solvers.colouring;

import org.jbs.solvers.Problem;
import org.jbs.solvers.colouring.internal.ColouringProblem;

/** The entry to graph colouring. */
public final class Colouring {
  /** Finds the fewest colours that separate nodes at distance 1, or at 1 and 2. */
  public static final Problem<ColouringInstance, Colours> PROBLEM = new ColouringProblem();

  private Colouring() {}
}
