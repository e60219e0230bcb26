package org.jbs.solvers.discovery;

import static org.jbs.solvers.discovery.QueryModel.DISTANCES;
import static org.jbs.solvers.discovery.QueryModel.LAYERS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.discovery.internal.AdversaryGraphs;
import org.jbs.solvers.discovery.internal.Pairs;
import org.jbs.solvers.discovery.internal.online.Oracle;
import org.jbs.solvers.discovery.internal.online.Survey;
import org.junit.jupiter.api.Test;

class DiscoverTest {
  private static Result<Queries> discover(DiscoveryInstance instance, String algorithm) {
    return Discovery.DISCOVER.solve(instance, Options.defaults().withAlgorithm(algorithm));
  }

  @Test
  void aSurveyIsCompleteExactlyWhenItsQueriesVerifyTheGraph() {
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = Networks.random(2 + seed % 25, seed % 7 / 20.0, seed);
      for (QueryModel model : QueryModel.values()) {
        DiscoveryInstance instance = new DiscoveryInstance(graph, model);
        Survey survey = Survey.of(Oracle.of(instance));
        for (int asked = 1; !survey.isComplete(); asked++) {
          survey.ask(asked - 1);
          assertEquals(
              Discovery.VERIFY.check(instance, Networks.queries((1 << asked) - 1)).isEmpty(),
              survey.isComplete());
          assertTrue(
              survey
                  .knownEdges()
                  .intStream()
                  .allMatch(edge -> graph.adjacent(Pairs.first(edge), Pairs.second(edge))));
        }
        assertEquals(graph.edgeCount(), survey.knownEdges().size());
      }
    }
  }

  @Test
  void everyAlgorithmFinishesBesideTheOfflineOptimum() {
    for (int seed = 0; seed < 30; seed++) {
      Graph graph = Networks.random(1 + seed % 10, seed / 10 % 3 / 8.0, seed);
      for (QueryModel model : QueryModel.values()) {
        DiscoveryInstance instance = new DiscoveryInstance(graph, model);
        int best = Networks.optimum(instance);
        for (String algorithm :
            model == LAYERS
                ? List.of("auto", "randomized", "deterministic")
                : List.of("auto", "randomized")) {
          Result<Queries> result = discover(instance, algorithm);
          assertEquals(List.of(), result.warnings());
          assertEquals(Rational.of(best), result.bound().orElseThrow().value());
          assertEquals(algorithm.equals("auto"), result.guarantee().isEmpty());
        }
      }
    }
  }

  @Test
  void deterministicKeepsItsAdditiveBoundOnNearTrees() {
    for (int seed = 0; seed < 40; seed++) {
      Graph graph = Networks.random(70, 0.001, seed);
      Result<Queries> result = discover(new DiscoveryInstance(graph, LAYERS), "deterministic");
      assertEquals(List.of(), result.warnings());
      assertTrue(
          result.value().orElseThrow().toLong()
              <= result.bound().orElseThrow().value().toLong()
                  + 4L * (graph.edgeCount() - graph.size() + 1)
                  + 1);
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> discover(new DiscoveryInstance(Networks.cycle(4), DISTANCES), "deterministic"));
  }

  @Test
  void randomizedFinishesInItsSecondPhase() {
    for (QueryModel model : QueryModel.values()) {
      for (Graph graph : List.of(Networks.random(150, 0.002, 1), Networks.hypercube(7))) {
        Result<Queries> result = discover(new DiscoveryInstance(graph, model), "randomized");
        assertEquals(List.of(), result.warnings());
        assertTrue(result.guarantee().orElseThrow().expected());
        assertTrue(result.value().orElseThrow().toLong() < graph.size());
      }
    }
  }

  @Test
  void theAdversariesForceTheirCounts() {
    int count = 4;
    assertEquals(
        2 * count + 1,
        queriesUntilKnown(
            AdversaryGraphs.gadgets(count),
            LAYERS,
            "g",
            "z1",
            "z2",
            "z3",
            "z4",
            "x1",
            "x2",
            "x3",
            "x4",
            "y4"));
    assertEquals(
        count + 1,
        queriesUntilKnown(
            AdversaryGraphs.arms(count), DISTANCES, "v4", "a4_7", "a3_5", "a2_3", "a1_1", "x"));
  }

  private static int queriesUntilKnown(Graph graph, QueryModel model, String... order) {
    Survey survey = Survey.of(Oracle.of(new DiscoveryInstance(graph, model)));
    Stream.of(order).forEach(name -> survey.ask(graph.names().indexOf(name)));
    assertTrue(survey.isComplete());
    return survey.finish().length;
  }

  @Test
  void aRunCutShortSaysSoAndPromisesNothing() {
    Result<Queries> result =
        Discovery.DISCOVER.solve(
            new DiscoveryInstance(Networks.petersen(), DISTANCES),
            Options.defaults().withAlgorithm("randomized").withCancellation(() -> true));
    assertEquals(1, result.warnings().size());
    assertEquals(Optional.empty(), result.guarantee());
  }
}
