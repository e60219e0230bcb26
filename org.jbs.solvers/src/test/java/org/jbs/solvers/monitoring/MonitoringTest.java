package org.jbs.solvers.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.junit.jupiter.api.Test;

class MonitoringTest {
  /** A core with three arms of two nodes each. */
  private static final Graph SPIDER =
      Graph.builder(Points.numbered("v", 7))
          .edge(0, 1)
          .edge(1, 2)
          .edge(0, 3)
          .edge(3, 4)
          .edge(0, 5)
          .edge(5, 6)
          .build();

  private static Result<CoveringSet> solve(Graph graph, String algorithm) {
    return Monitoring.PROBLEM.solve(
        new MonitorInstance(graph), Options.defaults().withAlgorithm(algorithm));
  }

  @Test
  void eachRuleTakesItsOwnNodes() {
    assertThat(solve(SPIDER, "auto").answer()).contains(CoveringSet.of(1, 3, 5));
    assertThat(solve(SPIDER, "highest-degree").answer()).contains(CoveringSet.of(0, 1, 3, 5));
    assertThat(solve(SPIDER, "highest-degree").guarantee().map(Guarantee::ratio))
        .contains(Rational.of(1834, 1000));
    assertThat(solve(SPIDER, "matching").answer()).contains(CoveringSet.of(0, 1, 3, 4, 5, 6));
    assertThat(solve(SPIDER.withWeights(Decimals.of(9, 1, 1, 1, 1, 1, 1)), "local-ratio").answer())
        .contains(CoveringSet.of(1, 3, 5));
  }

  @Test
  void rulesThatCountNodesPromiseNothingWhereWeightsDiffer() {
    for (String algorithm : List.of("matching", "highest-degree")) {
      Result<CoveringSet> result =
          solve(SPIDER.withWeights(Decimals.of(99, 1, 1, 1, 1, 1, 1)), algorithm);
      assertThat(result.guarantee()).isEmpty();
      assertThat(result.warnings()).singleElement().asString().contains("v1 and v2 differ");
    }
  }

  @Test
  void aNodeWithoutEdgesIsLeftOutEvenIfItIsFree() {
    Graph graph = Graph.builder(List.of("a", "b", "c")).edge(0, 1).build();
    assertThat(solve(graph.withWeights(Decimals.of(2, 1, 0)), "auto").answer())
        .contains(CoveringSet.of(1));
  }

  @Test
  void aSearchProvesWhatNoGroupsShow() {
    Result<CoveringSet> result = solve(SmallGraphs.mycielski(3), "auto");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.bound().map(Bound::reason))
        .contains(
            "of the total weight of 5, at most 2 can go without a monitor: an exact search found no heavier set");
  }

  @Test
  void faultsAreNamed() {
    MonitorInstance pinned = new MonitorInstance(SPIDER, List.of(0));
    assertThat(Monitoring.PROBLEM.check(pinned, CoveringSet.of(1, 3, 6)))
        .extracting(Violation::message)
        .containsExactly(
            "v1 is pinned, but not chosen", "neither end of the edge v1 -- v6 is chosen");
    assertThatIllegalArgumentException().isThrownBy(() -> new MonitorInstance(SPIDER, List.of(7)));
  }
}
