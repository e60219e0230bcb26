package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jbs.dsl.internal.analysis.Analysis;
import org.junit.jupiter.api.Test;

class StudyCheckTest {
  private static final String MODEL =
      """
      param reach = 200 m
      param half = reach / 2
      param idle = 1
      network N { range (2 * half)  stations line 2 spacing 100  users line 3 spacing 50 }
      graph G is cycle(4)
      schedule S for N
      """;

  private static String study(String axes) {
    return MODEL + "study T for S {\n" + axes + "\n}\n";
  }

  @Test
  void slipsAreMended() {
    Fixtures.mendable(study("vary raech in 150, 200"), "unknown-name", 8);
    Fixtures.mendable(study("repeat sed from 1 to 3"), "unknown-name", 8);
    Fixtures.mendable(study("vary using in auto, smalest-disk"), "unknown-algorithm", 8);
    Fixtures.mendable(study("vary without each stations"), "unknown-sort", 8);
    Fixtures.mendable(study("vary reach in 150\nrepeat reach in 200"), "repeated", 9);
    Fixtures.mendable(
        MODEL + "schedule Evening for N\nstudy T for Evenin { vary reach in 150 }",
        "unknown-name",
        8);
  }

  @Test
  void whatDoesNotFitIsRefused() {
    Map.of(
            "vary reach in 150 m, 2 s", "wrong-unit",
            "vary reach in 0.2 km, 200", "repeated",
            "vary reach from 300 m to 100 m", "bad-expression",
            "repeat seed from 1 to 3 step 0.5", "bad-number",
            "vary using in auto, auto", "repeated",
            "vary with each node of G", "wrong-structure",
            "vary without each edge", "unknown-sort",
            "vary reach from 1 to 1e12", "too-large",
            "vary reach from 1 to 60000\nvary without each station", "too-large",
            "", "missing-clause")
        .forEach(
            (axes, code) -> {
              Analysis analysis = Fixtures.check(study(axes));
              assertThat(Fixtures.errors(analysis))
                  .as(axes)
                  .extracting(Diagnostic::code)
                  .containsExactly(code);
              assertThat(analysis.studies()).isEmpty();
              assertThat(analysis.tasks()).hasSize(1);
            });
  }

  @Test
  void onlyAParameterThatTheTaskDoesNotRestOnIsWarnedOf() {
    assertThat(
            Fixtures.check(study("vary reach in 150, 200\nrepeat seed from 1 to 9")).diagnostics())
        .isEmpty();
    assertThat(Fixtures.diagnostic(study("vary idle in 1, 2"), "unused-parameter").severity())
        .isEqualTo(Severity.WARNING);
  }

  @Test
  void aStudyRunsOnAnInfeasibleTaskButNotOnAFaultyOne() {
    String text = study("vary reach in 150, 200");
    assertThat(Fixtures.check(text.replace("= 200 m", "= 2 m")).studies()).hasSize(1);
    assertThat(Fixtures.check(text.replace("S for N", "S for Nowhere")).studies()).isEmpty();
  }
}
