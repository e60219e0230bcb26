package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jbs.dsl.internal.output.Summaries;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.junit.jupiter.api.Test;

class ReachableTest {
  private static final String FARM =
      """
      network Farm {
          station Mast at (0, 0) range 500 m
          user house at (100, 0)
          user well at (0, 500)
          user barn at (600, 1) weight 2
      }
      schedule S for Farm\
      """;

  @Test
  void theUnreachedAreCountedListedAndMarked() {
    SolvedModel model = Fixtures.solve(FARM + " reachable");
    SolvedTask<?, ?> solved = model.tasks().get(0);
    assertThat(model.diagnostics()).isEmpty();
    assertThat(solved.headline()).isEqualTo("2 rounds · optimal · 2 of 3 users (66.7 %)");
    assertThat(solved.tables().get(1).name()).isEqualTo("unreached");
    assertThat(solved.tables().get(1).rows()).hasToString("[[barn, 2]]");
    assertThat(Summaries.of(model).get(0).reason())
        .startsWith("2 of 3 users (66.7 %); out of range: barn; ");
    assertThat(solved.picture().legend()).extracting(Scene.Key::text).contains("out of range");
    assertThat(solved.picture().panels().get(0).shapes())
        .extracting(Shape::tip)
        .contains("barn: out of range");
  }

  @Test
  void theClauseIsOfferedAsAFix() {
    List<Fix> fixes = Fixtures.mendable(FARM + " within 3 rounds", "out-of-range", 5).fixes();
    assertThat(TextEdit.apply(FARM + " within 3 rounds", fixes.get(2).edits()))
        .endsWith("schedule S for Farm reachable within 3 rounds");
  }

  @Test
  void aPinnedUserIsNeverLeftOut() {
    Fixtures.mendable(FARM + " reachable { pin barn in round 1 }", "out-of-range", 5);
  }

  @Test
  void aShareIsNeverRoundedToEveryone() {
    String crowd =
        """
        network N {
            range 1 m
            stations line 3000 spacing 10 m
            users line 3000 spacing 10 m
            user far at -50 m
        }
        schedule S for N reachable\
        """;
    assertThat(Fixtures.solve(Fixtures.check(crowd)).tasks().get(0).headline())
        .endsWith("3,000 of 3,001 users (99.9 %)");
  }
}
