package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlannersWordsTest {
  /** The quick bound of this graph is 3, as it has no triangle, and it needs 4 colours. */
  private static final String GROETZSCH =
      """
      graph G {
          for i in 0 to 4 {
              edge "a{i}" -- "a{(i + 1) mod 5}"
              edge "a{(i + 4) mod 5}" -- "b{i}" -- "a{(i + 1) mod 5}"
              edge "b{i}" -- hub
          }
      }
      """;

  @Test
  void theFixForARequirementDoesNotLeadToTheNextError() {
    String text = GROETZSCH + "colour C for G within 1 colour";
    Diagnostic refused = Fixtures.diagnostic(text, "limit-too-low");
    assertThat(refused.message()).doesNotContain("at least 4");
    assertThat(refused.fixes()).extracting(Fix::title).containsExactly("Allow 4 colours");
    assertThat(Fixtures.results(TextEdit.apply(text, refused.fixes().get(0).edits())))
        .containsExactly("C=4 optimal");
  }

  @Test
  void aGapIsGivenInTheTasksUnit() {
    assertThat(
            Fixtures.solve(Fixtures.check(GROETZSCH + "colour C for G using dsatur"))
                .tasks()
                .get(0)
                .headline())
        .isEqualTo("4 colours · at least 3 · at most 1 colour more than the best");
  }
}
