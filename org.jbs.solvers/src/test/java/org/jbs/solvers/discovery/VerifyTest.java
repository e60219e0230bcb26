package org.jbs.solvers.discovery;

import static org.jbs.solvers.discovery.QueryModel.DISTANCES;
import static org.jbs.solvers.discovery.QueryModel.LAYERS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.discovery.internal.Admission;
import org.jbs.solvers.discovery.internal.AdversaryGraphs;
import org.jbs.solvers.discovery.internal.VerifyProblem;
import org.jbs.solvers.discovery.internal.online.Oracle;
import org.jbs.solvers.internal.spi.Recheck;
import org.junit.jupiter.api.Test;

class VerifyTest {
  private static final VerifyProblem VERIFY = new VerifyProblem();

  private static long optimum(Graph graph, QueryModel model, String algorithm) {
    DiscoveryInstance instance = new DiscoveryInstance(graph, model);
    Result<Queries> result = VERIFY.solve(instance, Options.defaults().withAlgorithm(algorithm));
    assertEquals(Status.OPTIMAL, result.status());
    assertRechecks(instance, result.bound().orElseThrow());
    return result.value().orElseThrow().toLong();
  }

  private static void assertRechecks(DiscoveryInstance instance, Bound bound) {
    assertEquals(
        bound.certificate().method().equals(Certificate.SEARCH)
            ? new Recheck.NeedsSearch()
            : new Recheck.Proves(bound.value()),
        VERIFY.recheck(instance, bound.certificate(), () -> false));
  }

  private static void assertOptima(Graph graph, int byLayers, int byDistances) {
    Graph shuffled = Networks.shuffled(graph, 3);
    assertEquals(byLayers, optimum(shuffled, LAYERS, "auto"));
    assertEquals(byDistances, optimum(shuffled, DISTANCES, "auto"));
  }

  @Test
  void checkerAcceptsExactlyTheQueriesWhoseAnswersFitNoOtherGraph() {
    List<Graph> graphs =
        IntStream.range(0, 1 << 10)
            .mapToObj(
                edges ->
                    Networks.of(
                        5, (low, high) -> (edges >> (high * (high - 1) / 2 + low) & 1) == 1))
            .filter(graph -> Admission.split(graph).isEmpty())
            .toList();
    assertEquals(728, graphs.size());
    for (QueryModel model : QueryModel.values()) {
      for (int set : new int[] {0, 1, 3, 7, 15}) {
        Queries queries = Networks.queries(set);
        Map<List<Integer>, List<DiscoveryInstance>> byAnswers =
            graphs.stream()
                .map(graph -> new DiscoveryInstance(graph, model))
                .collect(Collectors.groupingBy(instance -> answers(instance, queries)));
        byAnswers
            .values()
            .forEach(
                alike ->
                    alike.forEach(
                        instance ->
                            assertEquals(
                                alike.size() == 1, VERIFY.check(instance, queries).isEmpty())));
      }
    }
  }

  private static List<Integer> answers(DiscoveryInstance instance, Queries queries) {
    List<Integer> answers = new ArrayList<>();
    queries
        .nodes()
        .forEach(
            query ->
                new String(Oracle.of(instance).query(query, answers::add))
                    .chars()
                    .forEach(answers::add));
    return answers;
  }

  @Test
  void knownFamiliesHaveTheirOptima() {
    assertOptima(Networks.grid(1, 0), 0, 0);
    assertOptima(Networks.grid(1, 1), 0, 0);
    assertOptima(Networks.petersen(), 3, 8);
    for (int size = 4; size <= 12; size++) {
      assertOptima(Networks.grid(1, size - 2), 1, 1);
      assertOptima(Networks.of(size, (low, high) -> true), size - 1, size - 1);
      assertOptima(Networks.of(size, (low, high) -> high > 1), size - 2, size - 1);
      assertOptima(Networks.cycle(size), 2, size < 7 ? 3 : 2);
    }
    assertOptima(Networks.cycle(3), 2, 2);
    for (int dimension = 1; dimension <= 5; dimension++) {
      assertOptima(
          Networks.hypercube(dimension),
          Math.min(4, dimension),
          dimension == 2 ? 3 : 1 << (dimension - 1));
    }
    for (int rows = 2; rows <= 8; rows++) {
      for (int columns = 2; columns <= 8; columns++) {
        assertOptima(
            Networks.grid(rows, columns),
            2,
            rows == columns && rows < 4 ? rows + 1 : Math.max(rows, columns));
      }
    }
    assertEquals(
        List.of(3L, 2L, 2L, 3L, 3L, 3L, 4L, 4L, 4L, 5L, 5L),
        IntStream.rangeClosed(3, 13)
            .mapToObj(rim -> optimum(Networks.wheel(rim), LAYERS, "auto"))
            .toList());
  }

  @Test
  void adversaryGraphsHaveTheirOptima() {
    for (int count = 1; count <= 5; count++) {
      assertEquals(count * count + 2 * count, AdversaryGraphs.arms(count).size());
      assertEquals(Math.min(2, count), optimum(AdversaryGraphs.arms(count), DISTANCES, "auto"));
      assertEquals(count + 1, optimum(AdversaryGraphs.gadgets(count + 1), LAYERS, "auto"));
    }
  }

  @Test
  void reductionsFromVertexCoverHaveTheirOptima() {
    assertEquals(
        List.of(7L, 8L, 10L),
        Stream.of(Networks.grid(1, 3), Networks.cycle(3), Networks.grid(1, 4))
            .map(graph -> optimum(reduction(graph), DISTANCES, "exact"))
            .toList());
  }

  /** The construction of Theorem 4.19: nodes v, v' and v'' in three blocks, then the hub. */
  private static Graph reduction(Graph graph) {
    int size = graph.size();
    return Networks.of(
        3 * size + 1,
        (low, high) -> {
          if (high == 3 * size) {
            return low >= size;
          }
          if (high < size) {
            return !graph.adjacent(low, high);
          }
          return low % size == high % size
              || (low < size && high >= 2 * size && graph.adjacent(low, high % size));
        });
  }

  @Test
  void proofsWithoutTermsHoldForEveryGraph() {
    for (int seed = 0; seed < 60; seed++) {
      Graph graph = Networks.random(2 + seed % 10, seed / 10 % 6 * (seed / 10 % 6) / 30.0, seed);
      for (QueryModel model : QueryModel.values()) {
        DiscoveryInstance instance = new DiscoveryInstance(graph, model);
        int best = Networks.optimum(instance);
        for (String method : List.of("no-path", "diameter", "edges")) {
          if (VERIFY.recheck(instance, Certificate.of(method, List.of()), () -> false)
              instanceof Recheck.Proves proves) {
            assertTrue(proves.bound().toLong() <= best, method);
          }
        }
      }
    }
  }

  @Test
  void noTypedCertificateProvesMoreThanTheOptimum() {
    SplittableRandom random = new SplittableRandom(5);
    int accepted = 0;
    for (int seed = 0; seed < 100; seed++) {
      DiscoveryInstance instance =
          new DiscoveryInstance(
              Networks.random(6, seed % 4 / 4.0, seed), seed % 3 == 0 ? LAYERS : DISTANCES);
      int best = Networks.optimum(instance);
      for (int trial = 0; trial < 40; trial++) {
        List<Certificate.Term> terms =
            Stream.generate(
                    () ->
                        new Certificate.Term(
                            random
                                .ints(2 + random.nextInt(5) / 4, 0, 6)
                                .mapToObj(node -> "n" + node)
                                .toList(),
                            Rational.of(1, 1 + random.nextInt(2))))
                .limit(1 + trial % 4)
                .toList();
        for (String method : List.of("pairs", "clique", "independent-set", "degree")) {
          if (VERIFY.recheck(instance, new Certificate(method, terms), () -> false)
              instanceof Recheck.Proves proves) {
            accepted++;
            assertTrue(proves.bound().toLong() <= best, method);
          }
        }
      }
    }
    assertTrue(accepted > 500);
  }

  @Test
  void closedFormsOfLargerTreesMatchTheExactSearch() {
    for (int seed = 0; seed < 20; seed++) {
      Graph tree = Networks.random(60, 0, seed);
      for (QueryModel model : QueryModel.values()) {
        assertEquals(optimum(tree, model, "exact"), optimum(tree, model, "closed-form"));
      }
    }
  }

  @Test
  void queriesThatFallShortNameAnOpenPair() {
    DiscoveryInstance square = new DiscoveryInstance(Networks.cycle(4), LAYERS);
    assertEquals(List.of("n1", "n3"), VERIFY.check(square, Queries.of(0, 2)).get(0).names());
    assertEquals("n0 is queried twice", VERIFY.check(square, Queries.of(0, 1, 0)).get(0).message());
  }

  @Test
  void aSplitGraphIsRefusedWithItsParts() {
    Graph split = Networks.of(3, (low, high) -> high == 1);
    String message =
        assertThrows(IllegalArgumentException.class, () -> new DiscoveryInstance(split, LAYERS))
            .toString();
    assertTrue(message.endsWith("Its 2 parts are {n0 and n1}, {n2}"), message);
  }

  @Test
  void aCancelledRunStillAnswersButPromisesNothing() {
    for (QueryModel model : QueryModel.values()) {
      for (String algorithm : List.of("auto", "greedy", "exact")) {
        Result<Queries> result =
            VERIFY.solve(
                new DiscoveryInstance(Networks.random(80, 0.03, 1), model),
                Options.defaults().withAlgorithm(algorithm).withCancellation(() -> true));
        assertEquals(Status.FEASIBLE, result.status());
        assertEquals(Optional.empty(), result.guarantee());
      }
    }
  }
}
