package org.jbs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other processes, for tests. */
public final class Programs {
  /** The command line on this test's class path. */
  public static final List<String> JBS =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-cp",
          System.getProperty("java.class.path"),
          Main.class.getName());

  /** What a process printed, on either stream. */
  public record Ended(int status, String output) {}

  private Programs() {}

  public static Ended run(ProcessBuilder program) throws IOException, InterruptedException {
    Path log = Files.createTempFile("jbs-test", ".log");
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES))
          .as("the end of " + program.command().get(0))
          .isTrue();
      return new Ended(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
