package org.jbs.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Reads what maven-invoker-plugin has built. */
class SampleProjectsIT {
  private static final Path SAMPLES = Path.of("target/it");

  @Test
  void theTemplateBuilds() {
    Path outputs = Path.of("target/it-examples/maven-project/target/jbs");
    assertThat(outputs.resolve("village.solved.jbs"))
        .content()
        .contains("solution Evening", "../../src/main/jbs/masts.csv");
    assertThat(outputs.resolve("village.Evening.svg")).isNotEmptyFile();
    assertThat(outputs.resolve("index.html")).content().contains("village.html#task-1");
    assertThat(outputs.resolve("TEST-jbs.xml")).content().contains("tests=\"1\" failures=\"0\"");
  }

  @Test
  void anInfeasibleModelFailsOnItsLine() {
    assertThat(SAMPLES.resolve("infeasible/build.log"))
        .content()
        .contains("road.jbs:11:27: 1 round is not enough", "BUILD FAILURE");
    assertThat(SAMPLES.resolve("infeasible/target/jbs/TEST-jbs.xml"))
        .content()
        .contains("name=\"Morning\"", "<failure");
  }

  @Test
  void twoModulesBuildInParallel() {
    assertThat(SAMPLES.resolve("two-modules/north/target/jbs/road.json"))
        .content()
        .contains("\"value\":2");
    assertThat(SAMPLES.resolve("two-modules/south/target/jbs/pinned.json"))
        .content()
        .contains("\"value\":3");
    assertThat(SAMPLES.resolve("two-modules/build.log")).content().doesNotContain("thread-safe");
  }

  @Test
  void anUnchangedRebuildSolvesNothing() {
    assertThat(SAMPLES.resolve("unchanged/build.log"))
        .content()
        .containsOnlyOnce("Morning: 2 rounds")
        .containsSubsequence("Solved 1 model", "Solved 0 models, 1 unchanged", "jbs:solve");
  }

  @Test
  void theStockXtextPluginSolves() {
    assertThat(SAMPLES.resolve("stock-xtext/target/jbs/pinned.solved.jbs"))
        .content()
        .contains("value 3", "../../src/main/jbs/road.jbs");
    assertThat(SAMPLES.resolve("stock-xtext/target/jbs/north/plan.json"))
        .content()
        .contains("Nord");
    assertThat(SAMPLES.resolve("stock-xtext/target/jbs/south/plan.json"))
        .content(StandardCharsets.UTF_8)
        .contains("Süd");
  }
}
