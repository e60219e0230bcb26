package org.jbs.solvers.spectrum;

import org.jbs.solvers.Problem;
import org.jbs.solvers.spectrum.internal.AllocationProblem;

/** Bandwidth allocation: an interval for every terminal, in the narrowest span. */
public final class Allocating {
  public static final Problem<SpectrumInstance, Allocation> PROBLEM = new AllocationProblem();

  private Allocating() {}
}
