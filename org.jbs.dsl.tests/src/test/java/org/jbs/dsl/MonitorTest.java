package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MonitorTest {
  @Test
  void theRulesLoseWhereAutoDoesNot() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("probes.jbs"))))
        .containsExactly("Probes=3 optimal", "Busiest=4 feasible", "Paired=6 feasible");
  }

  @Test
  void faultsAreFlaggedAndMended() {
    String path = "graph G is path(4)\nmonitor M for G";
    assertThat(
            Fixtures.mendable(path + "\nsolution M { chosen { v2 } }", "wrong-solution", 3).fixes())
        .extracting(Fix::title)
        .containsExactly("Add v3", "Add v4", "Repair the solution", "Remove the solution");
    Fixtures.mendable(path + " within 1", "limit-too-low", 2);
  }
}
