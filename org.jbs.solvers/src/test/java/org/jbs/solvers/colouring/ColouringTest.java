package org.jbs.solvers.colouring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.graph.Proofs;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.jbs.solvers.internal.spi.Recheck;
import org.junit.jupiter.api.Test;

class ColouringTest {
  @Property(tries = 30, seed = "2")
  void autoAndExactAgreeBeyondBruteForce(@ForAll long seed) {
    ColouringInstance instance =
        new ColouringInstance(SmallGraphs.random(new SplittableRandom(seed), 36, 0.5));
    Result<Colours> auto = Colouring.PROBLEM.solve(instance, Options.defaults());

    assertThat(auto.status()).isEqualTo(Status.OPTIMAL);
    assertThat(auto.value())
        .isEqualTo(
            Colouring.PROBLEM.solve(instance, Options.defaults().withAlgorithm("exact")).value());
    assertThat(auto.answer())
        .isEqualTo(Colouring.PROBLEM.solve(instance, Options.defaults()).answer());
    Proofs.assertRechecks(Colouring.PROBLEM, instance, auto);
  }

  @Test
  void tabuSearchFindsAPlantedColouringThatDsaturMisses() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder graph = Graph.builder(Points.numbered("v", 150));
    random
        .ints(2000, 0, 150)
        .forEach(
            node ->
                graph.edge(node, (node + 1 + random.nextInt(4) + 5 * random.nextInt(30)) % 150));
    ColouringInstance instance = new ColouringInstance(graph.build());

    assertThat(
            Colouring.PROBLEM
                .solve(instance, Options.defaults().withAlgorithm("dsatur"))
                .answer()
                .orElseThrow()
                .count())
        .isGreaterThan(5);
    assertThat(Colouring.PROBLEM.solve(instance, Options.defaults().withAlgorithm("tabu")).value())
        .contains(Rational.of(5));
  }

  @Test
  void exactSearchProvesWhatNoCliqueShows() {
    Result<Colours> result =
        Colouring.PROBLEM.solve(
            new ColouringInstance(SmallGraphs.mycielski(5)), Options.defaults());
    assertThat(result.bound().map(Bound::reason))
        .contains("an exact search found no way with 4 colours");
  }

  @Test
  void falseCertificatesFail() {
    ColouringInstance ring = new ColouringInstance(SmallGraphs.mycielski(3));
    for (String method : List.of("clique", "odd-cycle", "magic")) {
      assertThat(
              Proofs.recheck(
                  Colouring.PROBLEM, ring, Certificate.of(method, List.of("v1", "v2", "v3"))))
          .isInstanceOf(Recheck.Fails.class);
    }
  }

  @Test
  void theCheckerSeesHiddenTerminals() {
    Graph path = Graph.builder(List.of("a", "b", "c")).edge(0, 1).edge(1, 2).build();
    assertThat(Colouring.PROBLEM.check(new ColouringInstance(path), Colours.of(1, 2, 1))).isEmpty();
    assertThat(Colouring.PROBLEM.check(new ColouringInstance(path, 2), Colours.of(1, 2, 1)))
        .extracting(Violation::message)
        .containsExactly("a and c share the neighbour b, but both have colour 1");
  }

  @Test
  void aHugeSquareIsRefused() {
    Graph.Builder star = Graph.builder(Points.numbered("v", 10_000));
    IntStream.range(1, 10_000).forEach(leaf -> star.edge(0, leaf));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ColouringInstance(star.build(), 2))
        .withMessageContaining("too large for distance 2");
  }
}
