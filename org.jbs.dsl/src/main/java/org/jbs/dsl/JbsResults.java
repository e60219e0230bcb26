package org.jbs.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jbs.dsl.internal.output.JsonReport;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.solvers.Result;

/** What solving a model gave. */
public final class JbsResults {
  private final SolvedModel model;

  JbsResults(SolvedModel model) {
    this.model = model;
  }

  /** Tells whether the model has no errors and every requirement is met. */
  public boolean succeeded() {
    return model.succeeded();
  }

  /** Returns the findings of the checks and of the search. */
  public List<Diagnostic> diagnostics() {
    return model.diagnostics();
  }

  /** Returns the results by the name of their task, in the order of the text. */
  public Map<String, Result<?>> byTask() {
    Map<String, Result<?>> results = new LinkedHashMap<>();
    model.tasks().forEach(solved -> results.put(solved.task().name(), solved.outcome()));
    return Collections.unmodifiableMap(results);
  }

  /**
   * Returns the line of {@code jbs solve --json}, which has the answers by their members' names.
   */
  public String json() {
    return JsonReport.of(model.analysis().resource().fileName(), model);
  }

  /**
   * Writes what {@code jbs solve --out} does, and returns the files.
   *
   * @throws IllegalStateException if the model has errors
   */
  public List<Path> writeTo(Path folder) throws IOException {
    if (model.analysis().hasErrors()) {
      throw new IllegalStateException("the model has errors, so there is nothing to write");
    }
    return Outputs.write(model, folder);
  }
}
