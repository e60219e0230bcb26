package org.jbs.solvers.timetabling;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;
import org.jbs.solvers.conflicts.RandomLinks;
import org.jbs.solvers.internal.graph.Proofs;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.selection.IndependentSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetablingTest {
  /** A checked answer and prices that brute force confirms are an optimal pair, by duality. */
  @Property(tries = 200, seed = "1")
  void theOptimumComesWithPricesThatBruteForceConfirms(@ForAll long seed, @ForAll boolean alone) {
    TimetableInstance instance = new TimetableInstance(SmallGraphs.random(seed, 15));
    Result<Timetable> result =
        Timetabling.PROBLEM.solve(
            instance, Options.defaults().withAlgorithm(alone ? "column-generation" : "auto"));
    Graph graph = instance.graph();
    List<Certificate.Term> terms = result.bound().orElseThrow().certificate().terms();
    long scale =
        terms.stream()
            .mapToLong(term -> term.weight().denominator().longValueExact())
            .reduce(1, (a, b) -> a / WholeWeights.gcd(a, b) * b);
    long[] prices = new long[graph.size()];
    Rational worth = Rational.ZERO;
    for (Certificate.Term term : terms) {
      int node = graph.names().indexOf(term.names().get(0));
      prices[node] = term.weight().times(Rational.of(scale)).toLong();
      worth = worth.plus(term.weight().times(instance.demand(node)));
    }

    assertThat(SmallGraphs.heaviest(graph, prices, false)).isLessThanOrEqualTo(scale);
    assertThat(result.value()).contains(worth);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    Proofs.assertRechecks(Timetabling.PROBLEM, instance, result);
  }

  @ParameterizedTest
  @CsvSource({"3, 5, 2", "4, 29, 10", "5, 941, 290", "6, 969581, 272890"})
  void mycielskiGraphsHaveTheirFractionalChromaticNumbers(int colours, long top, long bottom) {
    Result<Timetable> result =
        Timetabling.PROBLEM.solve(
            new TimetableInstance(SmallGraphs.mycielski(colours)), Options.defaults());
    assertThat(result.value()).contains(Rational.of(top, bottom));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Property(tries = 25, seed = "2")
  void theShiftedGridKeepsItsRatio(@ForAll long seed) {
    RandomLinks links = RandomLinks.of(seed, 8);
    TimetableInstance instance = new TimetableInstance(links.graph(), Optional.of(links.layout()));
    Result<Timetable> result =
        Timetabling.PROBLEM.solve(instance, Options.defaults().withAlgorithm("shifted-grid"));
    Rational optimum =
        Timetabling.PROBLEM.solve(instance, Options.defaults()).bound().orElseThrow().value();

    assertThat(result.value().orElseThrow())
        .isLessThanOrEqualTo(optimum.times(result.guarantee().orElseThrow().ratio()));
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
