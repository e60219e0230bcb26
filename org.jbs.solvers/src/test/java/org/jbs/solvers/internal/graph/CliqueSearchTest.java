package org.jbs.solvers.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.run.Budget;
import org.junit.jupiter.api.Test;

class CliqueSearchTest {
  @Property(tries = 300, seed = "1")
  void findsTheHeaviestClique(@ForAll long seed) {
    Graph graph = SmallGraphs.random(seed, 14);
    long[] weights = SmallGraphs.quarters(graph);
    HeavySet clique = CliqueSearch.heaviest(Adjacency.of(graph), weights, SmallGraphs.ample());
    assertThat(clique.isProven()).isTrue();
    assertThat(SmallGraphs.allPairs(graph, clique.nodes(), true)).isTrue();
    assertThat(clique.weight()).isEqualTo(SmallGraphs.heaviest(graph, weights, true));
  }

  @Test
  void claimsNoProofWhenTheBudgetRunsOut() {
    Graph graph = SmallGraphs.random(new SplittableRandom(1), 150, 0.8);
    HeavySet clique = CliqueSearch.largest(Adjacency.of(graph), new Budget(100_000, () -> false));
    assertThat(clique.isProven()).isFalse();
    assertThat(clique.nodes()).hasSizeGreaterThan(10);
    assertThat(SmallGraphs.allPairs(graph, clique.nodes(), true)).isTrue();
  }
}
