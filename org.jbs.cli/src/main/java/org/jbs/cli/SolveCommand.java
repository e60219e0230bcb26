package org.jbs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.output.JsonReport;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Spelling;
import org.jbs.solvers.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** {@code jbs solve}. */
@Command(
    description = "Solves the tasks of models. Ctrl-C keeps the best answers so far.",
    sortOptions = false)
final class SolveCommand extends ModelCommand {
  private static final int LONGEST_ANSWER_SHOWN = 12;
  private static final double LONGEST_SECONDS = 1e8;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write NAME.solved.jbs, NAME.json, NAME.html and an SVG for each task.")
  @Nullable Path folder;

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = "--task",
      paramLabel = "NAME",
      description = "Solve only this task. May be repeated.")
  List<String> tasks = new ArrayList<>();

  @Option(
      names = "--using",
      paramLabel = "ALGORITHM",
      description = "Use this algorithm for every task that has it.")
  @Nullable String algorithm;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Search this long for each task, in place of a fixed amount of work.")
  @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the search.")
  @Nullable Long seed;

  @Option(names = "--fresh", description = "Ignore the solutions in the models.")
  boolean fresh;

  private final Set<String> seenTasks = new LinkedHashSet<>();
  private final Set<String> seenAlgorithms = new LinkedHashSet<>();
  private boolean sawErrors;

  @Override
  boolean printsJson() {
    return json;
  }

  @Override
  public Integer call() {
    if (seconds != null && !(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
      throw new ParameterException(
          commandLine(), "--time-limit takes a number of seconds, not " + seconds);
    }
    Set<String> stems = new HashSet<>();
    for (Path file : folder == null ? List.<Path>of() : files) {
      if (!stems.add(Outputs.stem(file).toLowerCase(Locale.ROOT))) {
        throw new ParameterException(
            commandLine(),
            "two models are named "
                + file.getFileName()
                + "; their outputs would overwrite each other");
      }
    }
    if (folder != null) {
      try {
        OutputFiles.requireWritable(folder);
      } catch (IOException e) {
        err().println("jbs: " + e.getMessage());
        return Main.FAILED;
      }
    }
    Runnable release = Interruption.watch();
    try {
      return super.call();
    } finally {
      release.run();
    }
  }

  @Override
  boolean process(Path file, TextFile content, JbsResource model) throws IOException {
    Analysis analysis =
        fresh ? Analysis.withoutSolutions(model, () -> false) : Analysis.of(model, () -> false);
    checkSelection(analysis, file.equals(files.get(files.size() - 1)));
    SolvedModel solved;
    try (ProgressLine progress = new ProgressLine(err())) {
      solved =
          SolvedModel.solve(
              analysis,
              task ->
                  isSelected(task)
                      ? Optional.of(options(task).withListener(progress.follow(task)))
                      : Optional.empty());
    }
    if (json) {
      out().println(JsonReport.of(file.toString(), solved));
    } else {
      printSummary(file, solved);
      report(file, content.text(), solved.diagnostics());
      if (analysis.hasErrors()
          && !fresh
          && !Analysis.withoutSolutions(model, () -> false).hasErrors()) {
        err().println("Only solutions are at fault; --fresh solves without them.");
      }
    }
    if (folder != null && (solved.succeeded() || !solved.tasks().isEmpty())) {
      List<Path> written = Outputs.write(solved, folder);
      (json ? err() : out())
          .println(
              "Wrote "
                  + written.stream()
                      .map(path -> String.valueOf(path.getFileName()))
                      .collect(Collectors.joining(", "))
                  + " to "
                  + folder);
    }
    return solved.succeeded();
  }

  private boolean isSelected(PreparedTask<?, ?> task) {
    return tasks.isEmpty() || tasks.contains(task.name());
  }

  /** Refuses, on reaching the last file, a task or algorithm that no file had. */
  private void checkSelection(Analysis analysis, boolean last) {
    sawErrors |= analysis.hasErrors();
    for (PreparedTask<?, ?> task : analysis.tasks()) {
      seenTasks.add(task.name());
      task.problem().algorithms().stream()
          .filter(known -> isSelected(task))
          .forEach(known -> seenAlgorithms.add(known.name()));
    }
    if (last && !sawErrors) {
      tasks.forEach(task -> require("task", task, seenTasks));
      if (algorithm != null && !seenAlgorithms.isEmpty()) {
        require("algorithm", algorithm, seenAlgorithms);
      }
    }
  }

  private void require(String noun, String name, Set<String> known) {
    if (!known.contains(name)) {
      String advice =
          Spelling.nearest(name, known)
              .map(meant -> "did you mean " + meant + "?")
              .orElse("the choices are: " + String.join(", ", known));
      throw new ParameterException(
          commandLine(), Messages.plain("there is no " + noun + " " + name + " here; " + advice));
    }
  }

  private Options options(PreparedTask<?, ?> task) {
    Options options = task.options().withCancellation(Interruption::isRequested);
    options =
        algorithm == null || task.problem().algorithm(algorithm).isEmpty()
            ? options
            : options.withAlgorithm(algorithm);
    options =
        seconds == null
            ? options
            : options.withTimeLimit(Duration.ofMillis(Math.round(seconds * 1000)));
    return seed == null ? options : options.withSeed(seed);
  }

  private void printSummary(Path file, SolvedModel solved) {
    if (files.size() > 1 || (solved.succeeded() && solved.analysis().tasks().isEmpty())) {
      out()
          .println(
              file
                  + (solved.succeeded() && solved.analysis().tasks().isEmpty()
                      ? " has no tasks"
                      : ":"));
    }
    solved.tasks().forEach(this::printSummary);
    out().flush();
  }

  private <I, A> void printSummary(SolvedTask<I, A> solved) {
    List<String> caption = solved.caption();
    out().println(Messages.plain(solved.task().name() + ": " + caption.get(0)));
    caption.stream()
        .skip(1)
        .forEach(line -> out().println(Formatter.INDENT + Messages.plain(line)));
    SolutionText text = new SolutionText(LONGEST_ANSWER_SHOWN + 1);
    solved.outcome().answer().ifPresent(answer -> solved.task().form().write(answer, text));
    if (text.lines().size() <= LONGEST_ANSWER_SHOWN) {
      text.lines().forEach(line -> out().println(Messages.plain(line)));
    } else if (folder == null) {
      out().println(Formatter.INDENT + "The answer is long; --out DIR or --json gives it.");
    }
  }
}
