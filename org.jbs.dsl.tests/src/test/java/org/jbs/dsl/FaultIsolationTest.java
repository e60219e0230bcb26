package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One fault does not silence the rest. */
class FaultIsolationTest {
  private static final String SOUND = "graph G is cycle(5)\ncolour C for G\n";

  @TempDir Path folder;

  private static List<String> tasks(Analysis analysis) {
    return analysis.tasks().stream().map(PreparedTask::name).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network N { station A at }\nschedule S for N\n",
        "network N {\n    station A at 0\nschedule S for N\n",
        "network N { station \"A at 0 }\nschedule S for N\n",
        "netwrk N { station A at 0 }\nschedule S for N\n",
        "network N { station A at 0 } user b at 1 }\nschedule S for N\n",
        "select S for\nsolution S { chosen { v1 } }\n",
        "select S for G withn 2\nsolution S { chosen { v1 } }\n",
        "selct S for G\nsolution S { chosen { v1 } }\n",
        "select\n",
        "import\n",
        "solution C { colour 1 { v1 v3 }\n"
      })
  void aSyntaxErrorIsReportedOnceAndSparesTheOtherElements(String faulty) {
    for (String text :
        List.of(faulty + SOUND, SOUND + faulty, SOUND.replace("5)\n", "5)\n" + faulty))) {
      Analysis analysis = Fixtures.check(text);
      assertThat(analysis.diagnostics())
          .as(text)
          .extracting(Diagnostic::code)
          .containsExactly("syntax");
      assertThat(tasks(analysis)).as(text).containsExactly("C");
      assertThat(analysis.resource().text()).isEqualTo(text);
    }
  }

  @Test
  void eachElementHasItsOwnErrorsAndFixes() {
    String text =
        """
        network N { station A at 1,5 km }
        graph G { edge a -> b }
        graph H is cycle(5)
        colour C for H using dsatr
        select S for H
        """;
    Analysis analysis = Fixtures.check(text);
    assertThat(analysis.diagnostics())
        .extracting(found -> found.line() + " " + found.code())
        .containsExactly("1 syntax", "2 syntax", "4 unknown-algorithm");
    assertThat(tasks(analysis)).containsExactly("S");
    List<TextEdit> edits =
        analysis.diagnostics().stream()
            .flatMap(found -> found.fixes().get(0).edits().stream())
            .toList();
    assertThat(Fixtures.check(TextEdit.apply(text, edits)).diagnostics()).isEmpty();
  }

  @Test
  void noTaskIsPutToANameThatMeansTwoThings() {
    assertThat(tasks(Fixtures.check(SOUND + "graph G is path(2)"))).isEmpty();
    assertThat(tasks(Fixtures.check(SOUND + "select C for G"))).containsExactly("C");
  }

  @Test
  void aSolutionWhoseTaskIsGoneCanBeRemoved() {
    String gone = "graph G is path(2)\ncolour T for G\nsolution S { chosen { v1 } }\n";
    assertThat(Fixtures.mendable(gone, "unknown-name", 3).fixes())
        .extracting(Fix::title)
        .containsExactly("Remove the solution");
    String renamed = "graph G is path(2)\nselect Best for G\nsolution Bset { chosen { v1 } }\n";
    assertThat(Fixtures.mendable(renamed, "unknown-name", 3).fixes())
        .extracting(Fix::title)
        .containsExactly("Change to Best", "Remove the solution");
  }

  @Test
  void aFaultyImportStillGivesItsSoundStructures() throws IOException {
    Files.writeString(folder.resolve("base.jbs"), "graph G is path(2)\ngraph H { edge a }");
    Analysis analysis =
        Fixtures.check(
            folder.resolve("m.jbs"), "import \"base.jbs\" colour C for G colour D for H");
    assertThat(analysis.diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith("base.jbs:2: ");
    assertThat(tasks(analysis)).containsExactly("C");
  }
}
