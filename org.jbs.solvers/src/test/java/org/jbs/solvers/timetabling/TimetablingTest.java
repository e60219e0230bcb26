package org.jbs.solvers.timetabling;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.jbs.solvers.selection.IndependentSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetablingTest {
  @ParameterizedTest
  @CsvSource({"3, 5, 2", "4, 29, 10", "5, 941, 290", "6, 969581, 272890"})
  void mycielskiGraphsHaveTheirFractionalChromaticNumbers(int colours, long top, long bottom) {
    Result<Timetable> result =
        Timetabling.PROBLEM.solve(
            new TimetableInstance(SmallGraphs.mycielski(colours)), Options.defaults());
    assertThat(result.value()).contains(Rational.of(top, bottom));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 40, seed = "3")
  void demandsOfAnySizeAreMetAndNearlyOptimally(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int spread = 1 + random.nextInt(30);
    Graph graph =
        SmallGraphs.random(random, 14, 0.4)
            .withWeights(Decimals.of(random.doubles(14, -spread, spread).map(Math::exp).toArray()));
    Result<Timetable> result =
        Timetabling.PROBLEM.solve(new TimetableInstance(graph), Options.defaults());

    assertThat(
            result.value().orElseThrow().dividedBy(result.bound().orElseThrow().value()).toDouble())
        .isBetween(1.0, 1.00001);
  }

  @Test
  void slotsAreSplitOnAGraphTooLargeForTheProgram() {
    Graph.Builder rings = Graph.builder(Points.numbered("v", 2100));
    IntStream.range(0, 2100).forEach(node -> rings.edge(node, node / 7 * 7 + (node + 1) % 7));
    Result<Timetable> result =
        Timetabling.PROBLEM.solve(new TimetableInstance(rings.build()), Options.defaults());
    assertThat(result.value()).contains(Rational.of(7, 3));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theCheckerMissesNoShortfall() {
    Timetable brief =
        new Timetable(
            List.of(
                new Timetable.Slice(Rational.ONE, IndependentSet.of(0)),
                new Timetable.Slice(
                    Rational.of(new BigDecimal("0.99999999999999999999")), IndependentSet.of(1))));
    assertThat(Timetabling.PROBLEM.check(new TimetableInstance(SmallGraphs.mycielski(2)), brief))
        .flatExtracting(Violation::names)
        .containsExactly("v2");
  }
}
