package org.jbs.dsl.internal.kinds.conflicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictTasksTest {
  private static final String PATH = "graph G { edge a -- b -- c }\n";
  private static final String LINKS =
      """
      network N {
          station a at 0.1   station b at 0.2   station c at 0.3   station d at 9
          link ab: a -> b
          link cd: c -> d
          %s
      }
      """;

  @Test
  void theExamplesHaveTheirOptima() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("links.jbs"))))
        .containsExactly(
            "Busiest=5 optimal",
            "Slots=3 optimal",
            "Shares=2.5 optimal",
            "HiddenTerminals=10 optimal",
            "Fractional=2.5 optimal");
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("backhaul.jbs"))))
        .contains("Airtime=0.6 optimal");
  }

  @Test
  void aSenderAtJustTheRangeDoesNotDisturb() {
    assertThat(Fixtures.results(LINKS.formatted("conflicts within 0.1") + "select S for N"))
        .containsExactly("S=2 optimal");
    assertThat(Fixtures.results(LINKS.formatted("conflicts within 0.1000001") + "select S for N"))
        .containsExactly("S=1 optimal");
  }

  @Test
  void recurringLengthsAreWrittenAsFractions() {
    assertThat(Fixtures.results("graph G is cycle(7)\ntimetable T for G"))
        .containsExactly("T=7/3 optimal");
  }

  @Test
  void aDistantConflictIsNamedAndVoidsTheGuarantee() {
    String tasks = "select S for N using shifted-grid\ntimetable T for N using shifted-grid";
    String text = LINKS.formatted("conflicts within 0.05   conflict ab -- cd") + tasks;

    assertThat(Fixtures.mendable(text, "distant-conflict", 5).message()).startsWith("ab and cd");
    assertThat(Fixtures.solve(text).tasks()).allMatch(task -> task.outcome().guarantee().isEmpty());
    assertThat(
            Fixtures.solve(LINKS.formatted("conflicts within 1   conflict ab -- cd") + tasks)
                .tasks())
        .allMatch(task -> task.outcome().guarantee().isPresent());
  }

  @Test
  void tasksOnLinksNeedLinksAndConflicts() {
    Fixtures.mendable(LINKS.formatted("") + "colour C for N", "no-conflicts", 7);
    assertThat(
            Fixtures.diagnostic("network N { station a at 0 }\nselect S for N", "no-links").line())
        .isEqualTo(2);
  }

  @Test
  void impossibleClausesAreMended() {
    Fixtures.mendable(PATH + "colour C for G distance 3", "bad-number", 2);
    assertThat(
            Fixtures.mendable(
                    PATH + "colour C for G distance 2 within 2 colours", "limit-too-low", 2)
                .message())
        .contains("within two hops");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "colour T for G\nsolution T { colour 1 { a b } colour 2 { c } }",
        "colour T for G\nsolution T { colour 1 { a c } }",
        "colour T for G\nsolution T { colour 1 { a c } colour 2 { b a } }",
        "colour T for G distance 2\nsolution T { colour 1 { a c } colour 2 { b } }",
        "select T for G\nsolution T { chosen { a b } }",
        "select T for G\nsolution T { chosen { a a } }",
        "timetable T for G\nsolution T { slice 1 { a b } slice 1 { c } }",
        "timetable T for G\nsolution T { slice 1 { a c } slice 2/3 { b } }"
      })
  void aFaultyAnswerIsMended(String task) {
    List<Diagnostic> errors = Fixtures.errors(Fixtures.check(PATH + task));
    assertThat(errors).hasSize(1);
    Fixtures.mendable(PATH + task, errors.get(0).code(), 3);
  }

  @Test
  void typedPricesAreRechecked() {
    String text =
        PATH
            + "timetable T for G\nsolution T { bound 2 slice 1 { a c } slice 1 { b } proof prices { %s } }";
    assertThat(Fixtures.errors(Fixtures.check(text.formatted("a: 0.5  b: 1  c: 0.5")))).isEmpty();
    assertThat(Fixtures.diagnostic(text.formatted("a: 1  c: 1"), "unproven-bound").message())
        .contains("the bound 1");
  }
}
