package org.jbs.dsl.internal.kinds.dominate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fix;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.junit.jupiter.api.Test;

class BackboneModelsTest {
  private static final String STREET =
      """
      network Street {
          range 100 m
          station a at (0, 0)
          station b at (100, 0) weight 2
          station c at (200, 0) weight 5
          station d at (300, 0) weight 2
          station e at (400, 0)
          user shop at (150, 40)
      }
      """;

  @Test
  void theExampleHasItsOptima() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("backbone.jbs"))))
        .containsExactly(
            "Heads=3 optimal", "Backbone=9 optimal", "Sites=3 optimal", "Relays=4 optimal");
  }

  @Test
  void everyKindIsDrawnWithItsMembers() {
    for (SolvedTask<?, ?> solved :
        Fixtures.solve(Fixtures.read(Fixtures.EXAMPLES.resolve("mesh.jbs"))).tasks()) {
      assertThat(shapes(solved))
          .anyMatch(shape -> shape.ink().equals(Ink.ACCENT) && !shape.member().isEmpty());
    }
  }

  private static <I, A> List<Shape> shapes(SolvedTask<I, A> solved) {
    A answer = solved.outcome().answer().orElseThrow();
    return solved.task().question().picture(answer, Marks.NONE).panels().get(0).shapes();
  }

  @Test
  void squaresReachTheirCornersAndDisksDoNot() {
    String text =
        "network N { range 0.2  %s  station a at (0.1, 0.1)  station b at (0.3, 0.3) }  dominate D for N";
    assertThat(Fixtures.results(text.formatted("coverage square"))).containsExactly("D=1 optimal");
    assertThat(Fixtures.results(text.formatted(""))).containsExactly("D=2 optimal");
  }

  @Test
  void neighboursMustReachEachOther() {
    assertThat(
            Fixtures.results(
                "network N { station a at 0 range 50  station b at 10 range 5 }  dominate D for N"))
        .containsExactly("D=2 optimal");
  }

  @Test
  void emptyStructuresNeedNothing() {
    assertThat(
            Fixtures.results(
                "network N { }  dominate D for N connected  cover C for N using cells"))
        .containsExactly("D=0 optimal", "C=0 optimal");
    Fixtures.diagnostic("network N { station a at 0 }  forward F for N from a", "nothing-to-reach");
  }

  @Test
  void aSplitNetworkNamesItsPartsAndTheRangeThatJoinsThem() {
    String text =
        "network N {\n range 100 m\n station a at (0, 0)\n station b at (500, 0) %s\n}\ndominate D for N connected";
    Diagnostic split = Fixtures.mendable(text.formatted(""), "split-network", 6);
    assertThat(split.message()).contains("{a} and {b}", "500 m");
    assertThat(Fixtures.mendable(text.formatted("range 20 m"), "split-network", 6).fixes())
        .extracting(Fix::title)
        .containsExactly("Extend every shorter range to 500 m", "Drop 'connected'");
    Fixtures.mendable(
        "graph G { edge a -- b  node c }\ndominate D for G connected", "split-network", 2);
  }

  @Test
  void whatCannotBeMetIsSaidWhileTyping() {
    Fixtures.mendable(STREET + "dominate D for Street connected within 8", "limit-too-low", 10);
    Fixtures.mendable(STREET + "forward F for Street from c within 3", "limit-too-low", 10);
    Fixtures.mendable(STREET.replace("40)", "400)") + "cover C for Street", "out-of-range", 8);
    Fixtures.mendable(STREET + "forward F for Street", "missing-clause", 10);
    Fixtures.mendable(STREET + "cover C for Street using squares", "precondition", 10);
  }

  @Test
  void aTypedAnswerIsCheckedAndCompleted() {
    Diagnostic apart =
        Fixtures.mendable(
            STREET + "dominate D for Street connected\nsolution D { chosen { b d } }",
            "wrong-solution",
            11);
    assertThat(apart.message()).contains("no path from b to d");
    assertThat(apart.fixes()).extracting(Fix::title).contains("Add c");
    assertThat(
            Fixtures.mendable(
                    STREET + "forward F for Street from c\nsolution F { chosen { a b d } }",
                    "wrong-solution",
                    11)
                .message())
        .contains("a is out of range of c");
  }

  @Test
  void pricesThatAreTooHighAreRefused() {
    Analysis analysis =
        Fixtures.check(
            STREET
                + "cover C for Street  solution C { bound 5  chosen { c }  proof prices { shop: 5 } }");
    assertThat(analysis.diagnostics())
        .anyMatch(found -> found.message().contains("b collects prices of 5 but weighs only 2"));
  }
}
