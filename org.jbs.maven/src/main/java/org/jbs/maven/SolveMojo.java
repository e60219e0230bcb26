package org.jbs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.internal.output.HtmlIndex;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.Words;
import org.jspecify.annotations.Nullable;

/** Solves the models, writes annotated models and reports, and fails on an unmet requirement. */
@Mojo(name = "solve", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class SolveMojo extends IncrementalMojo {
  private static final double LONGEST_SECONDS = 1e8;

  /** Where the outputs go, in the folders of their models. */
  @Parameter(property = "jbs.outputDirectory", defaultValue = "${project.build.directory}/jbs")
  File outputDirectory = new File("target/jbs");

  /** Seconds for each task. Without it the work is fixed, and two builds give identical bytes. */
  @Parameter(property = "jbs.timeLimit")
  @Nullable Double timeLimit;

  /** Seeds every task's search, in place of the seed in the model. */
  @Parameter(property = "jbs.seed")
  @Nullable Long seed;

  @Override
  String settings() throws MojoFailureException {
    if (timeLimit != null && !(timeLimit >= 0 && timeLimit <= LONGEST_SECONDS)) {
      throw new MojoFailureException("timeLimit takes a number of seconds, not " + timeLimit);
    }
    return timeLimit + " " + seed;
  }

  @Override
  Path outputs() {
    return outputDirectory.toPath().toAbsolutePath().normalize();
  }

  @Override
  SolvedModel build(Analysis analysis) {
    SolvedModel solved =
        SolvedModel.solve(
            analysis,
            task -> {
              Options options =
                  timeLimit == null
                      ? task.options()
                      : task.options()
                          .withTimeLimit(Duration.ofMillis(Math.round(timeLimit * 1000)));
              return Optional.of(seed == null ? options : options.withSeed(seed));
            });
    solved
        .tasks()
        .forEach(
            task ->
                getLog()
                    .info(
                        analysis.resource().fileName()
                            + ", "
                            + task.task().name()
                            + ": "
                            + task.headline().replace(" ·", ",")));
    return solved;
  }

  @Override
  List<Path> write(String model, SolvedModel built) throws IOException {
    return built.analysis().hasErrors()
        ? List.of()
        : Outputs.write(built, outputs().resolve(model).resolveSibling(""));
  }

  @Override
  void finish(Map<String, ModelRecord> records, int fresh) throws IOException {
    List<HtmlIndex.Entry> entries = new ArrayList<>();
    records.forEach(
        (model, record) ->
            entries.add(
                new HtmlIndex.Entry(
                    model,
                    record.outputs().stream()
                        .filter(output -> output.endsWith(".html"))
                        .findFirst()
                        .orElse(""),
                    record.tasks(),
                    record.messages().stream()
                        .filter(message -> message.fails(true))
                        .map(message -> message.at(model))
                        .toList())));
    // A model called index keeps its report.
    Path index =
        outputs().resolve(records.containsKey("index.jbs") ? "index.all.html" : "index.html");
    OutputFiles.write(index, HtmlIndex.of(entries));
    OutputFiles.write(outputs().resolve("TEST-jbs.xml"), TestReport.of(records, failOnWarning));
    getLog()
        .info(
            "Solved "
                + Words.count(fresh, "model")
                + ", "
                + (records.size() - fresh)
                + " unchanged; see "
                + index);
  }
}
