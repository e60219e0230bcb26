package org.jbs.dsl;

import java.nio.file.Path;
import java.util.List;

/**
 * What was written for a model.
 *
 * @param warnings such as that the solved model is too large to be checked under this heap
 */
public record WrittenFiles(List<Path> files, List<Diagnostic> warnings) {
  public WrittenFiles {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }
}
