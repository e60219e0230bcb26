package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.junit.jupiter.api.Test;

/** Partial covers, and the pins and words of all tasks that choose members. */
class ChoosingTest {
  /** Nobody reaches far, and only c reaches rim. */
  private static final String ROAD =
      "network N { range 10 m station a at 0 m station b at 10 m station c at 20 m"
          + " user p at 2 m user q at 8 m user rim at 28 m user far at 50 m }\n";

  private static final String NEAR = ROAD.replace(" user far at 50 m", "");
  private static final String PATH = "graph G is path(5)\n";

  private static SolvedTask<?, ?> solved(String text) {
    return Fixtures.solve(text).tasks().get(0);
  }

  private static List<String> fixes(String text, String code) {
    return Fixtures.mendable(text, code, 2).fixes().stream().map(Fix::title).toList();
  }

  @Test
  void theExampleHasItsValues() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("sites.jbs"))))
        .containsExactly(
            "Affordable=12 optimal", "Hasty=10 optimal", "Most=1 optimal", "Redundant=6 optimal");
  }

  @Test
  void partialAnswersSayWhoIsLeftOut() {
    assertThat(solved(ROAD + "cover T for N reachable").headline())
        .isEqualTo("2 stations · optimal · 3 of 4 users (75 %)");
    SolvedTask<?, ?> budget = solved(ROAD + "cover T for N budget 1");
    assertThat(budget.headline()).isEqualTo("2 users · optimal · 2 of 4 users (50 %)");
    assertThat(budget.tables())
        .extracting(AnswerTable::name)
        .containsExactly("chosen", "unreached", "unserved");
    assertThat(budget.tables().subList(1, 3))
        .extracting(table -> table.rows().get(0).get(0))
        .containsExactly("far", "rim");
    assertThat(solved(ROAD.replace("28 m", "28 m weight 5") + "cover T for N budget 1").headline())
        .isEqualTo("weight 5 · optimal · 1 of 4 users (25 %), who weigh 5 of 8");
  }

  @Test
  void aShareIsOfAllUsersUnlessOnlyTheReachableCount() {
    assertThat(
            Fixtures.results(
                ROAD
                    + """
                    param share = 60 %
                    cover All for N serving share
                    cover Reached for N reachable serving share
                    cover Weight for N serving 2
                    cover Twice for N serving 50 % times 2
                    cover Pair for N budget 2 times 2 at least 2
                    """))
        .containsExactly(
            "All=2 optimal",
            "Reached=1 optimal",
            "Weight=1 optimal",
            "Twice=2 optimal",
            "Pair=2 optimal");
    assertThat(Fixtures.diagnostic(ROAD + "cover T for N budget 1", "left-out").severity())
        .isEqualTo(Severity.WARNING);
    assertThat(Fixtures.check(ROAD + "cover T for N reachable budget 1").diagnostics()).isEmpty();
  }

  @Test
  void whatCannotBeServedIsRefutedAndMended() {
    assertThat(fixes(ROAD + "cover T for N reachable serving 4", "share-out-of-reach"))
        .containsExactly("Serve 3");
    assertThat(Fixtures.errors(Fixtures.check(ROAD + "cover T for N serving 80 %")))
        .flatExtracting(Diagnostic::fixes)
        .extracting(Fix::title)
        .containsExactly(
            "Serve 75 %", "Count only the reachable users", "Extend the range to 30 m");
    assertThat(fixes(ROAD + "cover T for N reachable times 2", "too-few-stations"))
        .containsExactly("Change to times 1", "Add 'serving 66.6 %'", "Extend the range to 18 m");
    assertThat(fixes(NEAR + "cover T for N budget 1 { pin a pin c }", "pins-over-budget"))
        .containsExactly("Raise the budget to 2", "Drop the pin of a", "Drop the pin of c");
    fixes(NEAR + "cover T for N budget 1 at least 3", "limit-too-high");
  }

  @Test
  void senselessClausesAreErrors() {
    assertThat(fixes(NEAR + "cover T for N budget 1 serving 50 %", "wrong-clause"))
        .containsExactly("Drop 'serving 50 %'", "Drop 'budget 1'");
    fixes(NEAR + "cover T for N budget 2 within 1", "wrong-clause");
    fixes(NEAR + "cover T for N serving 120 %", "bad-number");
    fixes(NEAR + "cover T for N times 0", "bad-number");
    fixes(NEAR + "cover T for N budget 2 %", "wrong-unit");
    fixes(NEAR + "cover T for N { pin a to b }", "wrong-clause");
    fixes(PATH + "monitor T for G { pin v1 in round 2 }", "wrong-clause");
    fixes(PATH + "select T for G { pin v1 pin v1 }", "repeated");
  }

  @Test
  void typedPartialAnswersAreChecked() {
    String task = NEAR + "cover T for N budget 1 ";
    assertThat(
            Fixtures.diagnostic(task + "solution T { chosen { a c } }", "wrong-solution").message())
        .contains("weigh 2, which is more than the budget of 1");
    assertThat(fixes(task + "{ pin c } solution T { chosen { } }", "wrong-solution"))
        .startsWith("Add c");
    assertThat(
            Fixtures.check(
                    task + "solution T { bound 2 chosen { a } proof shares { p: 1 q: 1 rim: 1 } }")
                .diagnostics())
        .isEmpty();
    Fixtures.diagnostic(
        task + "solution T { bound 1 chosen { c } proof shares { p: 1 q: 1 rim: 1 } }",
        "unproven-bound");
  }

  @Test
  void aPartialAnswerThatNoLongerFitsIsMended() {
    assertThat(
            fixes(NEAR + "cover T for N serving 3 solution T { chosen { a } }", "wrong-solution"))
        .contains("Add c", "Repair the solution");
    assertThat(fixes(NEAR + "cover T for N times 1 solution T { chosen { c } }", "wrong-solution"))
        .contains("Add a");
    assertThat(
            fixes(NEAR + "cover T for N budget 1 solution T { chosen { a c } }", "wrong-solution"))
        .contains("Repair the solution")
        .noneMatch(title -> title.startsWith("Add"));
  }

  @Test
  void aVariantIsListedOnceUnderItsKeyword() {
    assertThat(JbsLanguage.kinds()).extracting(TaskKind::keyword).doesNotHaveDuplicates();
    assertThat(JbsLanguage.kinds())
        .filteredOn(kind -> kind.keyword().equals("cover"))
        .flatExtracting(kind -> kind.variants().keySet())
        .containsExactly("budget", "serving", "times");
    fixes(NEAR + "cover T for N budget 1 using greedi", "unknown-algorithm");
    Fixtures.diagnostic(NEAR + "cover T for N budget 1 using strip", "unknown-algorithm");
  }

  @Test
  void everyChoosingTaskKeepsItsPins() {
    assertThat(
            Fixtures.results(
                PATH
                    + NEAR
                    + """
                    dominate D for G { pin v3 }
                    dominate C for G connected { pin v1 }
                    select S for G { pin v2 }
                    monitor M for G { pin v1 }
                    verify V for G by layers { pin v3 }
                    cover K for N { pin a pin b }
                    forward F for N from b { pin a }
                    """))
        .containsExactly(
            "D=3 optimal",
            "C=4 optimal",
            "S=2 optimal",
            "M=3 optimal",
            "V=2 optimal",
            "K=3 optimal",
            "F=2 optimal");
    assertThat(solved(PATH + "discover T for G by layers { pin v3 }").tables().get(0).rows().get(0))
        .contains("v3");
  }

  @Test
  void pinsThatLeaveNoAnswerAreRefuted() {
    assertThat(fixes(PATH + "select T for G { pin v1 pin v2 }", "pins-conflict"))
        .containsExactly("Drop the pin of v1", "Drop the pin of v2");
    assertThat(fixes(NEAR + "forward T for N from a { pin c }", "pin-out-of-range"))
        .containsExactly("Extend the range of a to 20 m", "Drop the pin of c");
  }

  @Test
  void unitWeightsAreCounted() {
    assertThat(solved(PATH + "monitor T for G").headline()).startsWith("2 nodes");
    assertThat(solved(PATH + "select T for G").headline()).startsWith("3 nodes");
    assertThat(solved(NEAR + "dominate T for N").headline()).startsWith("1 station ");
    assertThat(solved(NEAR.replace("at 0 m", "at 0 m weight 2") + "dominate T for N").headline())
        .startsWith("weight 1");
  }
}
