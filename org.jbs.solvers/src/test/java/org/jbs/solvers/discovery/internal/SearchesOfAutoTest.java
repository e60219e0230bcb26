package org.jbs.solvers.discovery.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Networks;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.junit.jupiter.api.Test;

/** The searches that auto reaches only on graphs too large for brute force. */
class SearchesOfAutoTest {
  private static Search<Queries> fromAllNodes(DiscoveryInstance instance, int bound) {
    Search<Queries> search =
        Searches.of(
            Options.defaults(),
            queries -> {
              assertEquals(List.of(), QueryChecker.check(instance, queries));
              return Rational.of(queries.nodes().size());
            });
    search.offer(Queries.of(IntStream.range(0, instance.graph().size()).toArray()));
    search.prove(PairCover.searched(bound));
    return search;
  }

  @Test
  void enumerationFindsAndProvesTheOptimum() {
    for (int seed = 0; seed < 120; seed++) {
      DiscoveryInstance instance =
          new DiscoveryInstance(
              Networks.random(4 + seed % 7, seed % 5 / 6.0, seed), QueryModel.values()[seed % 2]);
      Search<Queries> search = fromAllNodes(instance, 0);
      ShallowSearch.run(new Topology(instance), search, Budget.until(search::stopped));
      assertEquals(Status.OPTIMAL, Searches.outcome(search).status());
      assertEquals(Rational.of(Networks.optimum(instance)), search.value().orElseThrow());
    }
  }

  @Test
  void enumerationAgreesWithSetCoverBeyondOneWordOfNodes() {
    for (int seed = 0; seed < 6; seed++) {
      DiscoveryInstance instance =
          new DiscoveryInstance(Networks.random(70, 0.008, seed), QueryModel.LAYERS);
      Result<Queries> exact =
          new VerifyProblem().solve(instance, Options.defaults().withAlgorithm("exact"));
      Search<Queries> search = fromAllNodes(instance, 0);
      search.offer(exact.answer().orElseThrow());
      ShallowSearch.run(new Topology(instance), search, Budget.until(search::stopped));
      assertEquals(exact.bound().map(Bound::value), search.bound().map(Bound::value));
    }
  }

  @Test
  void vertexCoverBoundsDenseGraphsAndTheEngineClosesTheRest() {
    int closedByVertexCover = 0;
    for (int seed = 0; seed < 80; seed++) {
      DiscoveryInstance instance =
          new DiscoveryInstance(
              Networks.random(9, 0.2 + seed % 4 / 5.0, seed), QueryModel.DISTANCES);
      int optimum = Networks.optimum(instance);
      PairCover cover = new PairCover(new Topology(instance), new int[0], seed, () -> false);
      cover.coverHardestPairs(1_000_000);
      assertTrue(cover.atLeast() <= optimum);
      closedByVertexCover += cover.atLeast() == optimum ? 1 : 0;
      Search<Queries> search = fromAllNodes(instance, 0);
      while (!search.stopped()) {
        ExactVerify.step(cover, search, () -> cover.roundOnAllCores(search));
      }
      assertEquals(Rational.of(optimum), search.value().orElseThrow());
    }
    assertTrue(closedByVertexCover > 40);
  }

  @Test
  void swapsReachTheMetricDimensionOfAHypercube() {
    DiscoveryInstance instance = new DiscoveryInstance(Networks.hypercube(7), QueryModel.LAYERS);
    Search<Queries> search = fromAllNodes(instance, 6);
    new LayerSwaps(new Topology(instance), 1).improve(search, new Budget(100_000_000, () -> false));
    assertEquals(Rational.of(6), search.value().orElseThrow());
  }
}
