package org.jbs.solvers.spectrum.internal;

import java.util.List;
import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Runs the {@link Analyser} with a search's fixed amount of work, or its time. */
final class AutoAnalysis implements Algorithm<SpectrumInstance, PolytopeAnalysis> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Finds the thresholds, the dimension and the extreme points; needs a span and whole numbers.",
        "every number is exact or a proven range",
        AllocationProblem.PAPER);
  }

  @Override
  public Optional<String> failedPrecondition(SpectrumInstance instance) {
    return AnalysisProblem.whyNoPolytope(instance);
  }

  @Override
  public void run(SpectrumInstance instance, Search<PolytopeAnalysis> search) {
    Budget budget = Budget.of(search, BandSearch.UNTIMED_STEPS, search::interrupted);
    PolytopeAnalysis analysis = new Analyser(instance, budget, search.seed()).analyse();
    long most = analysis.range(PolytopeAnalysis.Measure.DIMENSION).atMost();
    search.prove(
        new Bound(
            Rational.of(most),
            most < 0
                ? "an exact search found no allocation within the span"
                : "all allocations satisfy "
                    + Words.count(
                        analysis.range(PolytopeAnalysis.Measure.VARIABLES).atMost() - most,
                        "independent equation"),
            new Certificate(Certificate.SEARCH, List.of())));
    search.offer(analysis);
  }
}
