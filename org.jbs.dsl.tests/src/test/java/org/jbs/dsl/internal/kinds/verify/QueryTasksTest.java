package org.jbs.dsl.internal.kinds.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.jbs.dsl.Fixtures;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.solvers.discovery.Queries;
import org.junit.jupiter.api.Test;

class QueryTasksTest {
  private static final String SQUARE = "graph G { edge a -- b -- c -- d -- a }\n";

  @Test
  void theExampleHasItsOptima() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("discovery.jbs"))))
        .contains("CubeLayers=4 optimal", "CubeDistances=8 optimal");
  }

  @Test
  void theAdversariesAreGenerators() {
    assertThat(
            Fixtures.results(
                """
        graph Fan is gadgets(3)
        graph Comb is arms(4)
        verify A for Fan by layers
        verify B for Comb by distances using closed-form
        discover C for Comb by layers using deterministic
        """))
        .startsWith("A=3 optimal", "B=2 optimal");
  }

  @Test
  void aTaskMustNameItsModel() {
    assertThat(Fixtures.mendable(SQUARE + "verify V for G", "missing-clause", 2).fixes())
        .hasSize(2);
  }

  @Test
  void aSplitGraphIsAnErrorThatNamesItsParts() {
    assertThat(
            Fixtures.mendable(
                    "graph G { edge a -- b   node c }\ndiscover D for G by layers",
                    "disconnected",
                    2)
                .message())
        .contains("{a and b}, {c}");
  }

  @Test
  void aGraphPastTheLimitIsRefused() {
    assertThat(
            Fixtures.diagnostic("graph G is path(20001)\nverify V for G by layers", "too-large")
                .message())
        .contains("20,000 nodes");
  }

  @Test
  void typedQueriesThatFallShortNameAnOpenPair() {
    String text = SQUARE + "verify V for G by layers\nsolution V { chosen { a c } }";
    String code = Fixtures.errors(Fixtures.check(text)).get(0).code();
    assertThat(Fixtures.mendable(text, code, 3).message()).contains("b and d are not joined");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aDiscoveryHasAFrameForEachQuery() {
    PreparedTask<?, ?> task =
        Fixtures.check(SQUARE + "discover D for G by distances").tasks().get(0);
    assertThat(
            ((Question<?, Queries>) task.question())
                .picture(Queries.of(0, 2, 1), Marks.NONE)
                .frames())
        .containsExactly(
            "Query 1 at a: 2 of 4 edges known",
            "Query 2 at c: 4 of 4 edges known",
            "Query 3 at b: 4 of 4 edges known");
  }
}
