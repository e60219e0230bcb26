package org.jbs.bench.startup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.solvers.internal.Words;

/** Times whole processes. The Maven rows use the repository that {@code scripts/test} leaves. */
public final class StartupSuite implements Suite {
  @Override
  public void run(Bench bench) throws Exception {
    Path root = bench.root();
    bench.table("Whole processes", "command", "median (s)");
    bench.row(
        "`jbs solve examples/road.jbs`",
        median(9, root, root.resolve("jbs").toString(), "solve", "examples/road.jbs"));
    bench.row(
        "the same without class-data sharing",
        median(
            5,
            root,
            "java",
            "-jar",
            "org.jbs.cli/target/jbs/lib/org.jbs.cli.jar",
            "solve",
            "examples/road.jbs"));
    Path repository = root.resolve("org.jbs.maven/target/it-repository");
    if (!Files.isDirectory(repository)) {
      System.err.println("left out: the Maven builds; run scripts/test first");
      return;
    }
    for (int models : List.of(1, 100)) {
      Path project = project(root, models);
      double[] seconds = new double[3];
      for (int run = 0; run < seconds.length; run++) {
        Files.deleteIfExists(project.resolve("target/jbs-state/solve-default.json"));
        seconds[run] =
            time(
                project,
                "mvn",
                "-B",
                "-q",
                "-o",
                "--legacy-local-repository",
                "-Dmaven.repo.local=" + repository,
                "verify");
      }
      Arrays.sort(seconds);
      bench.row("`mvn verify`, " + Words.count(models, "small model"), seconds[1]);
    }
  }

  /** Writes a project of distinct models, each with 3 stations and 12 users in the plane. */
  private static Path project(Path root, int models) throws IOException {
    Path project = root.resolve("org.jbs.bench/target/project-" + models);
    OutputFiles.write(
        project.resolve("pom.xml"),
        Files.readString(root.resolve("examples/maven-project/pom.xml")));
    for (int model = 0; model < models; model++) {
      String box = " in (0, 0) to (1 km, 1 km) seed " + model + "\n";
      OutputFiles.write(
          project.resolve("src/main/jbs/m" + model + ".jbs"),
          "network N {\n    stations random 3"
              + box
              + "    users random 12"
              + box
              + "}\nschedule S for N within 12 rounds\n");
    }
    return project;
  }

  private static double median(int runs, Path folder, String... command) throws Exception {
    double[] seconds = new double[runs];
    for (int run = 0; run < runs; run++) {
      seconds[run] = time(folder, command);
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }

  private static double time(Path folder, String... command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    // Else Maven would find this checkout's .mvn folder, with the options of its own build.
    builder.environment().put("MAVEN_BASEDIR", folder.toString());
    Bench.Timed<Integer> timed = Bench.time(() -> builder.start().waitFor());
    if (timed.result() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed in " + folder);
    }
    return timed.seconds();
  }
}
