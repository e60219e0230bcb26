package org.jbs.solvers.spectrum;

import org.jbs.solvers.Problem;
import org.jbs.solvers.spectrum.internal.AllocationProblem;
import org.jbs.solvers.spectrum.internal.AnalysisChecker;
import org.jbs.solvers.spectrum.internal.AnalysisProblem;

/** The entry to bandwidth allocation and to the analysis of its polytope. */
public final class SpectrumAssignment {
  /** Finds an interval for every terminal, in the narrowest span. */
  public static final Problem<SpectrumInstance, Allocation> ALLOCATE = new AllocationProblem();

  /**
   * Analyses the chromatic scheduling polytope of Marenco and Wagler: the convex hull of all
   * allocations, each given by the ends of its intervals and the order of every interfering pair.
   *
   * <p>Takes instances with a span and whole numbers throughout. The value is the dimension; where
   * that is not settled, value and bound enclose it.
   */
  public static final Problem<SpectrumInstance, PolytopeAnalysis> ANALYSE = new AnalysisProblem();

  private SpectrumAssignment() {}

  /**
   * Tells whether a valid allocation is an extreme point of the polytope, by Theorem 3 of Marenco
   * and Wagler.
   *
   * @throws IllegalArgumentException if the instance has no span
   */
  public static boolean isExtremePoint(SpectrumInstance instance, Allocation allocation) {
    return AnalysisChecker.looseTerminals(instance, allocation).isEmpty();
  }
}
