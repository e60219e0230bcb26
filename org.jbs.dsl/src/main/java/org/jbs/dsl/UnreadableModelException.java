package org.jbs.dsl;

import java.io.IOException;
import java.nio.file.Path;
import org.jbs.dsl.internal.files.DataException;

/** Says that a model's file is missing, too large or not text. */
public final class UnreadableModelException extends IOException {
  private static final long serialVersionUID = 1L;

  private final DataException fault;

  UnreadableModelException(Path file, DataException fault) {
    super(file + ": " + fault.getMessage(), fault);
    this.fault = fault;
  }

  /** Returns the cause as an error at the start of the file. */
  public Diagnostic diagnostic() {
    return fault.asDiagnostic();
  }
}
