package org.jbs.dsl;

import java.nio.file.Path;
import java.util.List;

/**
 * What was written for a model.
 *
 * @param diagnostics an error for a file that the heap had no room to make, and warnings, such as
 *     that the solved model is too large to be checked
 */
public record WrittenFiles(List<Path> files, List<Diagnostic> diagnostics) {
  public WrittenFiles {
    files = List.copyOf(files);
    diagnostics = List.copyOf(diagnostics);
  }

  /** Tells whether there is no error. */
  public boolean succeeded() {
    return diagnostics.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
  }
}
