package org.jbs.solvers.spectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Violation;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Measure;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Stage;
import org.jbs.solvers.spectrum.internal.AnalysisProblem;
import org.jbs.solvers.spectrum.internal.LpFile;
import org.junit.jupiter.api.Test;

class PolytopeAnalysisTest {
  private static PolytopeAnalysis analyse(SpectrumInstance instance, long span) {
    return SpectrumAssignment.ANALYSE
        .solve(instance.withSpan(BigDecimal.valueOf(span)), Options.defaults())
        .answer()
        .orElseThrow();
  }

  @Test
  void theUnitFourCyclePassesThroughAllStages() {
    SpectrumInstance cycle = BruteForce.cycle(0, 1, 1, 1, 1);
    assertEquals(
        List.of(
            Stage.EMPTY,
            Stage.LOW_DIMENSIONAL,
            Stage.LOW_DIMENSIONAL,
            Stage.FULL_DIMENSIONAL,
            Stage.FULL_DIMENSIONAL,
            Stage.STABLE),
        IntStream.of(1, 2, 3, 4, 8, 9).mapToObj(span -> analyse(cycle, span).stage()).toList());
    PolytopeAnalysis analysis = analyse(cycle, 3);
    assertEquals(Range.exactly(2), analysis.range(Measure.S_MIN));
    assertEquals(Range.exactly(4), analysis.range(Measure.S_FULL));
    assertEquals(Range.exactly(4), analysis.range(Measure.GAMMA));
    assertEquals(
        analyse(cycle, 9).extremePointCount(), analyse(cycle, 1_000_000).extremePointCount());
  }

  @Test
  void aFullSectorGivesTheLinearOrderingPolytope() {
    PolytopeAnalysis three = analyse(sector(3), 6);
    assertEquals(Range.exactly(3), three.range(Measure.DIMENSION));
    assertEquals(6, three.extremePoints().size());
    PolytopeAnalysis twelve =
        AnalysisProblem.quickAnalysis(sector(12).withSpan(BigDecimal.valueOf(78)), () -> false);
    assertEquals(Range.exactly(66), twelve.range(Measure.DIMENSION));
  }

  private static SpectrumInstance sector(int size) {
    Decimals demands = Decimals.of(IntStream.rangeClosed(1, size).asDoubleStream().toArray());
    Graph terminals = Graph.builder(Points.numbered("t", size)).build().withWeights(demands);
    return SpectrumInstance.inSectors(terminals, List.of("Only"), new int[size], BigDecimal.ZERO);
  }

  @Property(tries = 120, seed = "1")
  void dimensionAndExtremePointsAreThoseOfAllIntegerPoints(@ForAll long seed) {
    SpectrumInstance instance = BruteForce.random(seed, 4, 2);
    BruteForce truth = new BruteForce(instance);
    long span =
        Math.max(0, Math.min(7, truth.spansOfOrders().getMin() - 1 + Math.floorMod(seed, 4)));
    List<long[]> points = truth.points(span);
    PolytopeAnalysis analysis = analyse(instance, span);
    int dimension = BruteForce.dimension(points);
    assertEquals(Range.exactly(dimension), analysis.range(Measure.DIMENSION));
    assertEquals(
        dimension == analysis.range(Measure.VARIABLES).atMost(),
        span >= analysis.range(Measure.S_FULL).atMost());
    SpectrumInstance confined = instance.withSpan(BigDecimal.valueOf(span));
    long extreme =
        points.stream()
            .filter(
                point ->
                    SpectrumAssignment.isExtremePoint(confined, allocation(point, instance.size())))
            .count();
    assertEquals(Optional.of(BigInteger.valueOf(extreme)), analysis.extremePointCount());
  }

  @Test
  void aPointIsExtremeJustIfItLiesBetweenNoTwoOthers() {
    SpectrumInstance instance = BruteForce.cycle(1, 1, 2).withSpan(BigDecimal.valueOf(7));
    List<long[]> points = new BruteForce(instance).points(7);
    Set<List<Long>> all =
        points.stream()
            .map(point -> Arrays.stream(point).boxed().toList())
            .collect(Collectors.toSet());
    for (long[] point : points) {
      boolean between =
          points.stream()
              .anyMatch(
                  other ->
                      !Arrays.equals(point, other)
                          && all.contains(
                              IntStream.range(0, point.length)
                                  .mapToObj(axis -> 2 * point[axis] - other[axis])
                                  .toList()));
      assertEquals(!between, SpectrumAssignment.isExtremePoint(instance, allocation(point, 2)));
    }
  }

  private static Allocation allocation(long[] point, int size) {
    return Allocation.of(
        Decimals.of(
            IntStream.range(0, size)
                .mapToDouble(terminal -> (double) point[2 * terminal])
                .toArray()),
        Decimals.of(
            IntStream.range(0, size)
                .mapToDouble(terminal -> (double) point[2 * terminal + 1])
                .toArray()));
  }

  @Property(tries = 100, seed = "2")
  void thresholdsAreThoseOfAllOrders(@ForAll long seed) {
    SpectrumInstance instance = BruteForce.random(seed, 7, 5);
    BruteForce truth = new BruteForce(instance);
    PolytopeAnalysis analysis =
        AnalysisProblem.quickAnalysis(instance.withSpan(BigDecimal.ZERO), () -> false);
    LongSummaryStatistics spans = truth.spansOfOrders();
    assertEquals(Range.exactly(truth.cliqueBound()), analysis.range(Measure.CLIQUE_BOUND));
    assertEquals(Range.exactly(spans.getMin()), analysis.range(Measure.S_MIN));
    assertEquals(Range.exactly(spans.getMax()), analysis.range(Measure.TAU));
  }

  @Test
  void statesTheChromaticAndIntervalBounds() {
    SpectrumInstance guarded =
        SpectrumInstance.inSectors(
            sector(3).conflicts(), List.of("Only"), new int[3], BigDecimal.TEN);
    PolytopeAnalysis analysis = analyse(guarded, 6);
    assertEquals(Range.exactly(26), analysis.range(Measure.INTERVAL_BOUND));
    assertEquals(Range.exactly(29), analysis.range(Measure.CHROMATIC_BOUND));
  }

  @Test
  void claimsNothingThatACancelledRunHasNotProven() {
    SpectrumInstance instance = BruteForce.cycle(0, 1, 1, 1, 1, 1).withSpan(BigDecimal.valueOf(2));
    Options noTime = Options.defaults().withTimeLimit(Duration.ZERO);
    PolytopeAnalysis analysis =
        SpectrumAssignment.ANALYSE.solve(instance, noTime).answer().orElseThrow();
    assertEquals(Stage.UNKNOWN, analysis.stage());
    assertEquals(3, analysis.range(Measure.S_MIN).atMost());
  }

  @Test
  void checkerRefutesFalseFacts() {
    SpectrumInstance instance = sector(3).withSpan(BigDecimal.valueOf(6));
    PolytopeAnalysis claimed =
        new PolytopeAnalysis(
            Stage.STABLE,
            Map.of(Measure.TAU, Range.exactly(7)),
            Optional.of(BigInteger.TEN),
            List.of());
    assertEquals(
        List.of(
            "tau is 6, not 7",
            "the stage is low-dimensional, not stable",
            "extreme-points is 6, not 10"),
        SpectrumAssignment.ANALYSE.check(instance, claimed).stream()
            .map(Violation::message)
            .toList());
  }

  @Test
  void lpFileAllowsIntervalsAtBothEndsOfTheBand() {
    String text =
        LpFile.of(BruteForce.cycle(1, 3, 4).withSpan(BigDecimal.valueOf(8))).orElseThrow();
    assertTrue(text.contains(" below_1_2: r_1 - l_2 + 9 x_1_2 <= 8\n"), text);
    assertTrue(text.contains(" above_1_2: r_2 - l_1 - 9 x_1_2 <= -1\n"), text);
  }
}
