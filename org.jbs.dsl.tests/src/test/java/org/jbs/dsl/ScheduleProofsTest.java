package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.junit.jupiter.api.Test;

class ScheduleProofsTest {
  private static final String NETWORK =
      """
      network Road {
          stations line 3 spacing 100 m
          user ann at 10
          user bob at 110
          user cat at 190
          user dan at 230
      }
      """;

  @Test
  void marksTheUsersAndPinsBehindALimitThatFailsWhileTyping() {
    String text =
        NETWORK
            + """
            schedule Morning for Road within 2 rounds {
                pin ann to s1
                pin bob to s3
                pin cat to s3
                pin dan to s3
            }
            """;
    List<Diagnostic> notes = notes(Fixtures.check(text).diagnostics());
    assertThat(notes).extracting(Diagnostic::line).containsExactly(4, 5, 6, 8, 10);
    assertThat(notes.get(3).message())
        .isEqualTo("bob, cat and dan, with 1 pin, alone need more than 2 rounds");
    assertThat(
            Fixtures.errors(
                Fixtures.check(TextEdit.apply(text, notes.get(4).fixes().get(0).edits()))))
        .isEmpty();
  }

  @Test
  void marksTheUsersAndPinsBehindALimitThatOnlyASearchRefutes() {
    String text =
        """
        network Field {
            station A at (0, 0)
            station B at (100, 0)
            station C at (0, 900)
            user ann at (-60, 0)
            user bob at (160, 0)
            user cat at (50, 5)
            user dan at (0, 910)
        }
        schedule Morning for Field within 2 rounds using exact {
            pin ann to A in round 1
            pin bob to B in round 2
            pin dan in round 1
        }
        """;
    Analysis analysis = Fixtures.check(text);
    assertThat(analysis.diagnostics()).isEmpty();
    List<Diagnostic> found =
        SolvedModel.solve(analysis, task -> Optional.of(task.options())).diagnostics();
    assertThat(found).extracting(Diagnostic::code).contains("limit-too-low");
    assertThat(notes(found))
        .extracting(Diagnostic::line)
        .containsExactlyInAnyOrder(5, 6, 7, 10, 11, 12);
    assertThat(Fixtures.results(text.replace("within 2", "within 3")))
        .containsExactly("Morning=3 optimal");
  }

  private static List<Diagnostic> notes(List<Diagnostic> all) {
    return all.stream().filter(found -> found.code().equals("in-proof")).toList();
  }
}
