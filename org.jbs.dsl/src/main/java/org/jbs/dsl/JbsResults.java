package org.jbs.dsl;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.dsl.internal.output.JsonReport;
import org.jbs.dsl.internal.output.ModelOutputs;
import org.jbs.dsl.internal.output.Summaries;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.solvers.Result;

/** What solving a model gave. */
public final class JbsResults {
  private final Path file;
  private final List<Diagnostic> diagnostics;
  private final Optional<SolvedModel> model;

  JbsResults(SolvedModel model) {
    this(model.analysis().resource().file(), model.diagnostics(), Optional.of(model));
  }

  private JbsResults(Path file, List<Diagnostic> diagnostics, Optional<SolvedModel> model) {
    this.file = file;
    this.diagnostics = diagnostics;
    this.model = model;
  }

  /** Returns the results of a model that was only checked, or could not even be read. */
  public static JbsResults unsolved(Path file, List<Diagnostic> diagnostics) {
    return new JbsResults(file, List.copyOf(diagnostics), Optional.empty());
  }

  /** Tells whether the model has no errors and every requirement is met. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }

  /**
   * Tells whether the results are fit for a cache: no search was cancelled, ran out of memory or
   * lost its native solver.
   */
  public boolean isComplete() {
    return model.filter(solved -> !solved.cutShort()).isPresent();
  }

  /** Returns the first exception that a solver threw. */
  public Optional<RuntimeException> internalError() {
    return model.flatMap(SolvedModel::crash);
  }

  /** Returns the findings of the checks and of the search. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Returns the tasks that were solved, in the order of the text. */
  public List<TaskResult> tasks() {
    return model.stream().flatMap(solved -> solved.tasks().stream()).map(TaskResult::new).toList();
  }

  /** Returns the studies that were run, in the order of the text. */
  public List<StudyReport> studies() {
    return model.stream()
        .flatMap(solved -> solved.studies().stream())
        .map(StudyReport::new)
        .toList();
  }

  /** Returns the task of a name, if it was solved. */
  public Optional<TaskResult> task(String name) {
    return tasks().stream().filter(task -> task.name().equals(name)).findFirst();
  }

  /** Returns the results by the name of their task, in the order of the text. */
  public Map<String, Result<?>> byTask() {
    Map<String, Result<?>> results = new LinkedHashMap<>();
    tasks().forEach(task -> results.put(task.name(), task.result()));
    return Collections.unmodifiableMap(results);
  }

  /**
   * Sums up the tasks that the checks have proven infeasible, those that were solved, the studies,
   * and their cases that have a requirement.
   */
  public List<TaskSummary> summaries() {
    return model.map(Summaries::of).orElse(List.of());
  }

  /**
   * Returns the line of {@code jbs solve --json}, which has the answers by their members' names.
   */
  public String json() {
    return json(String.valueOf(file.getFileName()));
  }

  /** Returns that line with another text for its {@code file}. */
  public String json(String name) {
    return model
        .map(solved -> JsonReport.of(name, solved))
        .orElseGet(() -> JsonReport.of(name, diagnostics));
  }

  /** Prints that line, without its end. The cases of a large study then need no room in memory. */
  public void printJson(String name, Writer out) throws IOException {
    if (model.isPresent()) {
      JsonReport.print(name, model.get(), out);
    } else {
      out.write(json(name));
    }
  }

  /**
   * Writes what {@code jbs solve --out} does, and returns the files. Warnings go to the system's
   * logger. {@link OutputFolder#write} returns them, and also takes a model with errors.
   *
   * @throws IllegalStateException if the model has errors. Older outputs of it in the folder are
   *     first replaced by ones that say so; else nothing is written
   */
  public List<Path> writeTo(Path folder) throws IOException {
    OutputFolder outputs = OutputFolder.at(folder);
    if (model.map(solved -> solved.analysis().hasErrors()).orElse(!succeeded())) {
      IllegalStateException refusal = new IllegalStateException("the model has errors");
      try {
        if (outputs.outputs(file).exist()) {
          outputs.write(this);
        }
      } catch (IOException e) {
        refusal.addSuppressed(e);
      }
      throw refusal;
    }
    WrittenFiles written = outputs.write(this);
    ModelOutputs.log(written);
    return written.files();
  }

  Path file() {
    return file;
  }

  Optional<SolvedModel> model() {
    return model;
  }
}
