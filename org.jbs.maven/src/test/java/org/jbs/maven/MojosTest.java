package org.jbs.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MojosTest {
  private static final String MODEL =
      "network N {\n    stations from \"sites.csv\"\n    users random 12 in (0, 0) to (90, 90) seed 3\n}\nschedule S for N within 12\n";

  @TempDir Path project;
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void createModel() throws IOException {
    Files.createDirectories(project.resolve("src/deep"));
    Files.writeString(project.resolve("src/deep/n.jbs"), MODEL);
    Files.writeString(project.resolve("src/deep/sites.csv"), "x,y\n0,0\n80,80\n");
  }

  private <M extends ModelsMojo> M configure(M mojo) {
    mojo.sourceDirectory = project.resolve("src").toFile();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add(line.toString());
          }

          @Override
          public void error(CharSequence line) {
            log.add(line.toString());
          }
        });
    return mojo;
  }

  /** Runs the goal and returns its last line. */
  private String solve(String target, Consumer<SolveMojo> settings) throws Exception {
    SolveMojo mojo = configure(new SolveMojo());
    mojo.outputDirectory = project.resolve(target).toFile();
    mojo.stateFile = project.resolve(target + "/state.json").toFile();
    settings.accept(mojo);
    mojo.execute();
    return log.get(log.size() - 1);
  }

  private String solve() throws Exception {
    return solve("target", mojo -> {});
  }

  @Test
  void solvesAgainOnlyAfterAChange() throws Exception {
    assertThat(solve()).startsWith("Solved 1");
    assertThat(solve()).startsWith("Solved 0");
    Files.writeString(project.resolve("src/deep/sites.csv"), "x,y\n0,0\n80,80\n0,80\n");
    assertThat(solve()).startsWith("Solved 1");
    Files.delete(project.resolve("target/deep/n.json"));
    assertThat(solve()).startsWith("Solved 1");
    assertThat(solve("target", mojo -> mojo.seed = 5L)).startsWith("Solved 1");
  }

  @Test
  void removesTheOutputsOfDeletedTasksAndModels() throws Exception {
    solve();
    Files.writeString(project.resolve("src/deep/n.jbs"), MODEL.replace("schedule S", "schedule T"));
    solve();
    assertThat(project.resolve("target/deep/n.S.svg")).doesNotExist();
    assertThat(project.resolve("target/deep/n.T.svg")).exists();
    Files.delete(project.resolve("src/deep/n.jbs"));
    solve();
    assertThat(project.resolve("target/deep")).isEmptyDirectory();
  }

  @Test
  void twoBuildsGiveIdenticalBytes() throws Exception {
    solve("first", mojo -> {});
    solve("second", mojo -> {});
    try (Stream<Path> files = Files.walk(project.resolve("first"))) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(7)
          .allSatisfy(
              file ->
                  assertThat(
                          project
                              .resolve("second")
                              .resolve(project.resolve("first").relativize(file)))
                      .hasSameBinaryContentAs(file));
    }
  }

  @Test
  void aRememberedWarningStillFailsOnRequest() throws Exception {
    Files.writeString(project.resolve("src/deep/sites.csv"), "id,x,y\na,0,0\nb,,\n");
    solve();
    assertThatThrownBy(() -> solve("target", mojo -> mojo.failOnWarning = true))
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("n.jbs:2:19: ");
    assertThat(solve("target", mojo -> mojo.excludes = List.of("deep/**")))
        .startsWith("Solved 0 models, 0 unchanged");
  }

  @Test
  void formatChecksOrMends() throws Exception {
    Path model =
        Files.writeString(project.resolve("src/deep/n.jbs"), MODEL.replace("    users", "users"));
    FormatMojo checking = configure(new FormatMojo());
    checking.checkOnly = true;
    assertThatThrownBy(checking::execute).hasMessageContaining("not formatted");
    configure(new FormatMojo()).execute();
    assertThat(model).hasContent(MODEL);
  }
}
