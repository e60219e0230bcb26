package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tasks and structures that rest on the answers of other tasks. */
class ChainsTest {
  private static final String CITY =
      """
      network City {
          range 100 m
          station A at 0 m   station B at 90 m weight 3   station C at 400 m   station D at 900 m
          user ann at 10 m   user bob at 80 m   user cat at 420 m
          link up: ann -> A   link down: A -> bob weight 2   link far: cat -> C   conflict up -- down
      }
      """;
  private static final String SITES = CITY + "cover Sites for City\n";
  private static final String BUILT = "network Built extends City { only Sites }\n";

  @TempDir Path folder;

  private static List<String> names(String text, String sort) {
    ResolvedStructure built = Fixtures.structure(Fixtures.solve(text).analysis(), "Built");
    return built.namesOf(sort).orElseThrow();
  }

  private static List<Diagnostic> errorsOfSolving(String text) {
    return JbsModel.parse(Fixtures.EXAMPLES.resolve("test.jbs"), text)
        .solve()
        .diagnostics()
        .stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .toList();
  }

  @Test
  void tasksAreSolvedInTheOrderOfTheirNeeds() {
    String text =
        """
        colour Channels for Cells
        graph Cells of Built within 401 m
        schedule Evening for Built
        """
            + BUILT
            + SITES;
    assertThat(Fixtures.check(text).diagnostics()).isEmpty();
    assertThat(Fixtures.results(text))
        .containsExactly("Channels=2 optimal", "Evening=2 optimal", "Sites=2 optimal");
    assertThat(names(text, "station")).containsExactly("A", "C");
  }

  @Test
  void aChosenTaskBringsWhatItNeedsAndNoMore() {
    JbsResults results =
        JbsModel.parse(
                folder.resolve("m.jbs"),
                SITES + BUILT + "schedule Evening for Built   schedule Other for City")
            .solve(SolveSettings.defaults().withTasks(List.of("Evening")));
    assertThat(results.byTask()).containsOnlyKeys("Sites", "Evening");
  }

  @Test
  void onlyKeepsLinksAndNodesToo() {
    String task = "schedule Evening for Built\n";
    assertThat(names(CITY + "select Sites for City\n" + BUILT + task, "link"))
        .containsExactly("down", "far");
    String cells = "graph Cells of City within 100 m\n";
    assertThat(
            names(
                CITY + cells + "monitor Sites for Cells\n" + BUILT + "dominate T for Built",
                "station"))
        .containsExactly("A");
    assertThat(
            names(
                SITES + cells + "graph Built extends Cells { only Sites } colour T for Built",
                "node"))
        .containsExactly("A", "C");
  }

  @Test
  void onlyLeavesWhatTheVariantAddsAndWhatItsBaseRemoved() {
    String text =
        SITES
            + """
            network Outage extends City { without { A } }
            network Built extends Outage { only Sites   station Mobile at 50 m }
            schedule Evening for Built
            """;
    assertThat(names(text, "station")).containsExactly("C", "Mobile");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          network N { station A at 0 } network V extends N { only Sites } cover T for V ==> unknown-name ==> Sites chooses 1 station of City that N does not have: C
          graph G { edge A -- C } graph V extends G { only Sites } colour T for V ==> wrong-task ==> Sites chooses stations, but a member of G is a node
          schedule S for City network V extends City { only S } cover T for V ==> wrong-task ==> S is a schedule task
          network V extends City { only T } cover T for V ==> cycle ==> V -> T -> V
          network V extends W { } network W extends V { } ==> cycle ==> V -> W -> V
          graph V extends City { } ==> wrong-structure ==> City is a network
          network W extends City { range 1 m } cover S for W network V extends W { only S } cover T for V ==> needs-answer ==> T is not solved: it needs an answer to S
          """)
  void aBrokenChainSaysWhere(String text, String code, String message) {
    assertThat(errorsOfSolving(SITES + text))
        .anyMatch(found -> found.code().equals(code) && found.message().contains(message));
  }

  @Test
  void aStoredSolutionStandsInWhileTyping() {
    String text = SITES + BUILT + "schedule Evening for Built\n";
    assertThat(Fixtures.check(text).tasks()).hasSize(1);
    Analysis stored = Fixtures.check(text + "solution Sites { chosen { B C } }");
    assertThat(stored.tasks()).hasSize(2);
    ResolvedStructure built = Fixtures.structure(stored, "Built");
    assertThat(built.namesOf("station")).contains(List.of("B", "C"));
  }

  @Test
  void aBetterAnswerMakesWhatRestsOnItBeSolvedAgain() {
    String text =
        SITES
            + BUILT
            + """
            schedule Evening for Built
            solution Sites { chosen { B C } }
            solution Evening { round 1 { B -> ann   C -> cat } round 2 { B -> bob } }
            """;
    assertThat(Fixtures.results(text)).containsExactly("Sites=2 optimal", "Evening=2 optimal");
  }

  @Test
  void anImportedChainUsesTheSolutionInItsFile() throws IOException {
    Path base = folder.resolve("base.jbs");
    String text = "import \"base.jbs\"\nschedule Evening for Built";
    Files.writeString(base, SITES + BUILT);
    assertThat(Fixtures.errors(Fixtures.check(folder.resolve("m.jbs"), text)))
        .singleElement()
        .matches(found -> found.code().equals("needs-answer") && found.line() == 2);
    Files.writeString(base, SITES + BUILT + "solution Sites { chosen { B C D } }");
    Analysis analysis = Fixtures.check(folder.resolve("m.jbs"), text);
    ResolvedStructure built = Fixtures.structure(analysis, "Built");
    assertThat(built.namesOf("station")).contains(List.of("B", "C", "D"));
    assertThat(Fixtures.solve(analysis).tasks()).hasSize(1);
  }

  @Test
  void aTaskInPlaceOfAStructureIsMendedWithAVariant() {
    String text = SITES + "schedule S for Sites\n";
    Diagnostic found = Fixtures.mendable(text, "unknown-name", 8);
    assertThat(Fixtures.results(TextEdit.apply(text, found.fixes().get(0).edits())))
        .containsExactly("Sites=2 optimal", "S=2 optimal");
  }

  @Test
  void aVariantThatNoTaskUsesIsStillCheckedAfterSolving() {
    assertThat(errorsOfSolving(SITES + "network V extends City { only Sites  without { Z } }"))
        .extracting(Diagnostic::code)
        .containsExactly("unknown-name");
  }
}
