package org.jbs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jbs.dsl.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the unpacked archive as a user does. */
class ArchiveIT {
  @TempDir static Path folder;
  private static Path launcher;

  @BeforeAll
  static void install() throws Exception {
    Path home = folder.resolve("my tools");
    assertThat(
            Programs.run(
                    new ProcessBuilder(
                        "cp",
                        "-R",
                        Fixtures.ROOT.resolve("org.jbs.cli/target/jbs").toString(),
                        home.toString()))
                .status())
        .isZero();
    launcher = home.resolve("bin/jbs");
  }

  private static ProcessBuilder jbs(String javaOptions, String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList())
            .directory(folder.toFile());
    builder.environment().put("JBS_OPTS", javaOptions);
    return builder;
  }

  @Test
  void solvesWithTheWorkerFromAPathWithSpaces() throws Exception {
    Programs.Ended ended =
        Programs.run(
            jbs(
                "-Duser.language=tr",
                "solve",
                "my tools/examples/road.jbs",
                "--using",
                "arrow-ilp"));
    assertThat(ended.output()).contains("2 rounds · optimal").doesNotContain("warning");
    assertThat(launcher.resolveSibling("../share/jbs-completion.bash"))
        .content()
        .contains("--time-limit");
  }

  @Test
  void refusesWhatIsTooLargeOrNoFileUnderASmallHeap() throws Exception {
    Files.writeString(
        folder.resolve("long.jbs"), "graph G { " + "edge a -- b ".repeat(1_000_000) + "}");
    Files.writeString(
        folder.resolve("counts.jbs"),
        "network N { users grid 100000 by 100000 spacing 1 stations from \"pipe\" } graph G is complete(1000000)");
    Files.writeString(folder.resolve("nested.jbs"), "network N " + "{ (".repeat(100_000));
    assertThat(
            Programs.run(new ProcessBuilder("mkfifo", folder.resolve("pipe").toString())).status())
        .isZero();
    Programs.Ended ended =
        Programs.run(jbs("-Xmx512m", "check", "long.jbs", "counts.jbs", "nested.jbs"));
    assertThat(ended.status()).isOne();
    assertThat(ended.output())
        .contains(
            "fit into this Java heap",
            "limit of 2,000,000 points",
            "not a regular file",
            "n must be",
            "nested.jbs:1:")
        .doesNotContain("memory", "internal");
  }

  @Test
  void anInterruptedSearchKeepsItsAnswerAndLeavesNothingElse() throws Exception {
    Files.writeString(
        folder.resolve("hard.jbs"),
        "network N { stations random 60 in (0, 0) to (900, 900) users random 900 in (0, 0) to (900, 900) } schedule S for N time 10 min");
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Process process =
        jbs("-Djbs.terminal=true -Djava.io.tmpdir=" + scratch, "solve", "hard.jbs", "--out", "out")
            .start();
    try {
      StringBuilder progress = new StringBuilder();
      while (progress.indexOf("rounds, bound") < 0) {
        int next = process.getErrorStream().read();
        assertThat(next).as(progress.toString()).isNotNegative();
        progress.append((char) next);
      }
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroy();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(children).noneMatch(ProcessHandle::isAlive);
    } finally {
      process.destroyForcibly();
    }
    assertThat(Programs.run(jbs("", "check", "out/hard.solved.jbs")).output())
        .contains("no errors in 1 task and 1 solution");
    assertThat(scratch).isEmptyDirectory();
  }
}
