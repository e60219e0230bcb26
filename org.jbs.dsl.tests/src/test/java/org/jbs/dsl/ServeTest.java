package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
  private static final String PLATFORM =
      """
      network Platform {
          range 500 m
          station West at 0 m
          station East at 600 m
          user ann at -450 m demand 2 weight 5
          user bob at 50 m weight 3
          user cat at 200 m weight 3
          user dan at 350 m weight 2
          user eve at 700 m
      }
      serve Crowded for Platform\
      """;

  @Test
  void theHeaviestUserYieldsToThoseItShutsOut() {
    SolvedTask<?, ?> solved = Fixtures.solve(PLATFORM + " in 2 rounds").tasks().get(0);
    assertThat(solved.headline()).isEqualTo("weight 9 · optimal · 4 of 5 users (80 %)");
    assertThat(solved.tables())
        .extracting(AnswerTable::name)
        .containsExactly("rounds", "unserved", "unreached");
    assertThat(solved.tables().get(1).rows()).hasToString("[[ann, 5]]");
    assertThat(solved.picture().legend()).extracting(Scene.Key::text).contains("left out");
  }

  @Test
  void aPinnedUserIsServedWhateverItCosts() {
    assertThat(Fixtures.results(PLATFORM + " in 2 rounds { pin ann to West }"))
        .containsExactly("Crowded=6 optimal");
  }

  @Test
  void theUnreachedAreLeftOutWithAWarningAndEqualUsersAreCounted() {
    String text = PLATFORM.replaceAll(" weight \\d", "").replace("700 m", "2 km") + " in 9 rounds";
    assertThat(Fixtures.mendable(text, "left-out", 11).severity()).isEqualTo(Severity.WARNING);
    SolvedTask<?, ?> solved = Fixtures.solve(text).tasks().get(0);
    assertThat(solved.headline()).startsWith("4 users · optimal");
    assertThat(solved.reason()).isEqualTo("1 user is out of range");
    assertThat(solved.tables().get(2).rows()).hasToString("[[eve, 1]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                       | missing-clause
          in 1 round { pin ann to West }                           | too-few-rounds
          in 2 rounds { pin bob in round 3 }                       | too-few-rounds
          in 2 rounds { pin eve to West }                          | pin-out-of-range
          in 2 rounds { pin ann in round 1 pin bob in round 1 }    | pins-clash
          in 2 rounds at least 14                                  | limit-too-high
          in 2 rounds within 3                                     | wrong-clause
          """)
  void faultsHaveFixes(String clauses, String code) {
    Fixtures.mendable(PLATFORM + " " + clauses, code, 11);
  }

  @Test
  void pinnedUsersThatNeedMoreRoundsAreAProof() {
    SolvedModel model =
        SolvedModel.solve(
            Fixtures.check(PLATFORM + " in 2 rounds { pin ann to West pin bob to West }"),
            task -> Optional.of(task.options()));
    assertThat(model.tasks().get(0).headline()).isEqualTo("infeasible");
    assertThat(model.tasks().get(0).reason())
        .startsWith("the pinned users alone need at least 3 rounds");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          round 1 { West -> ann } | ann is served 1 time but needs 2 transmissions
          round 3 { West -> bob } | the schedule has 3 rounds but may have only 2
          """)
  void aTypedSolutionIsChecked(String rounds, String fault) {
    String text = PLATFORM + " in 2 rounds\nsolution Crowded { " + rounds + " }";
    assertThat(Fixtures.errors(Fixtures.check(text)).get(0).message()).contains(fault);
  }

  @Test
  void theKeywordStaysUsableAsAName() {
    assertThat(Fixtures.results(PLATFORM.replace("bob", "serve") + " in 1 round using greedy"))
        .singleElement()
        .asString()
        .startsWith("Crowded=");
  }
}
