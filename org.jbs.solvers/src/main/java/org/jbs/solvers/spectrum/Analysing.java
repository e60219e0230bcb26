package org.jbs.solvers.spectrum;

import org.jbs.solvers.Problem;
import org.jbs.solvers.spectrum.internal.AnalysisChecker;
import org.jbs.solvers.spectrum.internal.AnalysisProblem;

/**
 * The chromatic scheduling polytope of Marenco and Wagler: the convex hull of all allocations, each
 * given by the ends of its intervals and the order of every interfering pair.
 */
public final class Analysing {
  /**
   * Takes instances with a span and whole numbers throughout. Its value is the dimension; where
   * that is not settled, value and bound enclose it.
   */
  public static final Problem<SpectrumInstance, PolytopeAnalysis> PROBLEM = new AnalysisProblem();

  private Analysing() {}

  /**
   * Tells whether a valid allocation is an extreme point, by Theorem 3 of the paper.
   *
   * @throws IllegalArgumentException if the instance has no span
   */
  public static boolean isExtremePoint(SpectrumInstance instance, Allocation allocation) {
    return AnalysisChecker.looseTerminals(instance, allocation).isEmpty();
  }
}
