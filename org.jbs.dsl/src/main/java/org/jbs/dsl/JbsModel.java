package org.jbs.dsl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.solvers.Options;

/**
 * A checked model.
 *
 * <pre>{@code
 * JbsModel model = JbsModel.load(Path.of("road.jbs"));
 * JbsResults results = model.solve(options -> options.withTimeLimit(Duration.ofSeconds(10)));
 * results.byTask().forEach((task, result) -> System.out.println(task + ": " + result.value()));
 * results.writeTo(Path.of("out"));
 * }</pre>
 */
public final class JbsModel {
  private final Analysis analysis;

  private JbsModel(JbsResource resource) {
    analysis = Analysis.of(resource, () -> false);
  }

  /**
   * Reads and checks a model. What is wrong inside it is in its {@link #diagnostics}.
   *
   * @throws IOException if the file is missing, too large or not text
   */
  public static JbsModel load(Path file) throws IOException {
    try {
      return new JbsModel(Models.load(file));
    } catch (DataException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Checks a text. The file need not exist; it anchors relative paths and names the outputs.
   *
   * @throws IllegalArgumentException if the text is too large
   */
  public static JbsModel parse(Path file, String text) {
    try {
      return new JbsModel(Models.parse(file, text));
    } catch (DataException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the findings of the checks, errors first. */
  public List<Diagnostic> diagnostics() {
    return analysis.diagnostics();
  }

  public boolean hasErrors() {
    return analysis.hasErrors();
  }

  /** Solves every task as the model states it. A model with errors is not solved. */
  public JbsResults solve() {
    return solve(UnaryOperator.identity());
  }

  /** Solves every task with a change to the options that its clauses set. */
  public JbsResults solve(UnaryOperator<Options> settings) {
    return new JbsResults(
        SolvedModel.solve(analysis, task -> Optional.of(settings.apply(task.options()))));
  }
}
