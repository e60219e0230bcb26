package org.jbs.solvers.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Result;
import org.jbs.solvers.Violation;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.jbs.solvers.internal.independent.CliqueCover;
import org.jbs.solvers.internal.independent.CliqueRelaxation;
import org.jbs.solvers.internal.independent.IndependentSetSearch;
import org.jbs.solvers.internal.independent.RegionBound;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Test
  void aDistantConflictVoidsTheGuarantee() {
    LinkLayout layout =
        LinkLayout.of(
            Points.onLine(List.of("a", "b"), Decimals.of(0, 50)),
            Points.onLine(List.of("c", "d"), Decimals.of(1, 51)),
            BigDecimal.TEN);
    Graph graph = layout.conflictGraph(List.of("up", "down")).edge(0, 1).build();
    Result<IndependentSet> result =
        Selection.PROBLEM.solve(
            new SelectionInstance(graph, Optional.of(layout)),
            Options.defaults().withAlgorithm("shifted-grid"));

    assertThat(result.guarantee()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("up and down");
  }

  @Property(tries = 15, seed = "3")
  void coversAndRegionsBoundTheOptimum(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder strip = Graph.builder(Points.numbered("v", 300));
    random.ints(900, 0, 290).forEach(node -> strip.edge(node, node + 1 + random.nextInt(10)));
    WeightedGraph graph =
        new WeightedGraph(
            Adjacency.of(strip.build()), random.longs(300, 1_000_000, 9_000_000).toArray());
    HeavySet optimum = IndependentSetSearch.heaviest(graph, SmallGraphs.ample());
    CliqueCover cover = new CliqueRelaxation(graph, seed).solve(20, SmallGraphs.ample());
    RegionBound regions = new RegionBound(graph, cover, SmallGraphs.ample());

    assertThat(optimum.isProven()).isTrue();
    for (List<RegionBound.Region> level : regions.levels()) {
      level.forEach(region -> region.solve(SmallGraphs.ample()));
      assertThat(regions.value()).isBetween(optimum.weight(), cover.total());
    }
  }

  @Test
  void theCheckerNamesAConflict() {
    SelectionInstance pair = new SelectionInstance(SmallGraphs.mycielski(2));
    assertThat(Selection.PROBLEM.check(pair, IndependentSet.of(0, 1)))
        .extracting(Violation::message)
        .containsExactly("v1 and v2 conflict, but both are chosen");
  }
}
