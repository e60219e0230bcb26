package org.jbs.solvers.internal.independent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.junit.jupiter.api.Test;

class IndependentSetPartsTest {
  @Property(tries = 150, seed = "1")
  void theSweepFindsTheOptimum(@ForAll long seed) {
    Graph graph = SmallGraphs.random(seed, 15);
    WeightedGraph weighted = new WeightedGraph(Adjacency.of(graph), SmallGraphs.quarters(graph));
    int[] found = SweepSearch.solve(weighted, SmallGraphs.ample()).orElseThrow();

    assertThat(SmallGraphs.allPairs(graph, found, false)).isTrue();
    assertThat(weighted.weightOf(found))
        .isEqualTo(SmallGraphs.heaviest(graph, weighted.weights(), false));
  }

  @Property(tries = 100, seed = "2")
  void noGroupOfACoverHoldsMoreThanItsCapacity(@ForAll long seed) {
    Graph graph = SmallGraphs.random(new SplittableRandom(seed), 20, 0.3);
    long[] unpaid =
        Arrays.stream(SmallGraphs.quarters(graph))
            .map(weight -> 1_000_000 * (weight + 5))
            .toArray();
    CliqueCover cover =
        new CliqueRelaxation(new WeightedGraph(Adjacency.of(graph), unpaid), seed)
            .solve(20, SmallGraphs.ample());

    for (PricedClique group : cover.cliques()) {
      long[] inside = new long[graph.size()];
      for (int member : group.members()) {
        inside[member] = 1;
        unpaid[member] -= group.price();
      }
      assertThat(SmallGraphs.heaviest(graph, inside, false)).isLessThanOrEqualTo(group.capacity());
    }
    assertThat(Arrays.stream(unpaid).max().orElseThrow()).isNotPositive();
  }

  @Test
  void aPentagonIsBoundedByTwoNodes() {
    WeightedGraph ring =
        new WeightedGraph(
            Adjacency.of(SmallGraphs.mycielski(3)), new long[] {1000, 1000, 1000, 1000, 1000});
    assertThat(new CliqueRelaxation(ring, 1).solve(30, SmallGraphs.ample()).total())
        .isBetween(2000L, 2100L);
  }
}
