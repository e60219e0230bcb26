package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineSchedulingTest {
  @Test
  void theHardFamiliesShowTheirGaps() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("hard-families.jbs"))))
        .containsExactly(
            "CircleGreedy=12 feasible",
            "CircleBest=1 optimal",
            "TreeGreedy=4 feasible",
            "TreeBest=2 optimal",
            "NestedBest=5 optimal",
            "PairsBest=20 optimal");
  }

  @Test
  void aFamilyRefusesASizeBeyondItsLimit() {
    assertThat(Fixtures.errors(Fixtures.check("network N { users is tree(40) }")))
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("depth", "14"));
  }

  @Test
  void aFailedPreconditionIsNamed() {
    String model =
        """
        network N { station A at 0  station B at 10  station C at 25  user u at 3 }
        schedule S for N using even-spacing
        """;
    assertThat(Fixtures.errors(Fixtures.check(model)))
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains("B and C are 15 m apart"));
  }
}
