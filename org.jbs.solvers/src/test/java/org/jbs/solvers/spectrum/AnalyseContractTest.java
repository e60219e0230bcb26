package org.jbs.solvers.spectrum;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jbs.solvers.Rational;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Measure;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Stage;

class AnalyseContractTest extends ProblemContract<SpectrumInstance, PolytopeAnalysis> {
  private static final List<Measure> JUDGED =
      List.of(Measure.DIMENSION, Measure.CLIQUE_BOUND, Measure.S_MIN, Measure.TAU);

  AnalyseContractTest() {
    super(SpectrumAssignment.ANALYSE);
  }

  @Override
  protected Example<SpectrumInstance, PolytopeAnalysis> example(int seed) {
    SpectrumInstance free = BruteForce.random(seed, 4, 2);
    BruteForce force = new BruteForce(free);
    LongSummaryStatistics spans = force.spansOfOrders();
    long span = Math.max(0, Math.min(6, spans.getMin() - 1 + seed % 4));
    long dimension = BruteForce.dimension(force.points(span));
    Map<Measure, Long> truth =
        Map.of(
            Measure.DIMENSION, dimension,
            Measure.CLIQUE_BOUND, force.cliqueBound(),
            Measure.S_MIN, spans.getMin(),
            Measure.TAU, spans.getMax());
    boolean full = dimension == 2L * free.size() + force.interferingPairs();
    Set<Stage> stages =
        EnumSet.of(
            Stage.UNKNOWN,
            dimension < 0 ? Stage.EMPTY : full ? Stage.FULL_DIMENSIONAL : Stage.LOW_DIMENSIONAL);
    if (full && span > 2 * spans.getMax()) {
      stages.add(Stage.STABLE);
    }
    return new Example<>(
        free.withSpan(BigDecimal.valueOf(span)),
        Optional.of(Rational.of(dimension)),
        analysis ->
            stages.contains(analysis.stage())
                    && JUDGED.stream()
                        .allMatch(measure -> holds(analysis.range(measure), truth.get(measure)))
                ? Optional.of(Rational.of(analysis.range(Measure.DIMENSION).atLeast()))
                : Optional.empty());
  }

  /** The names of sectors occur in messages only. */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("SpectrumInstance.sectors");
  }

  /** {@link PolytopeAnalysisTest} holds the extreme points against brute force. */
  @Override
  protected PolytopeAnalysis judgedPart(PolytopeAnalysis answer) {
    return new PolytopeAnalysis(
        answer.stage(),
        JUDGED.stream().collect(Collectors.toMap(measure -> measure, answer::range)),
        Optional.empty(),
        List.of());
  }

  private static boolean holds(Range range, long truth) {
    return range.atLeast() <= truth && truth <= range.atMost();
  }
}
