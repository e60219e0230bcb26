package org.jbs.dsl.internal.files;

import java.util.List;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;

/** A fault in a data file. The message gives the cause; the caller knows the file. */
public final class DataException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;

  public DataException(int line, String message) {
    super(message);
    this.line = line;
  }

  /** Returns the fault of a model's own file as an error at its start. */
  public Diagnostic asDiagnostic() {
    return new Diagnostic(
        Severity.ERROR, "bad-file", String.valueOf(getMessage()), 0, 0, 1, 1, List.of());
  }

  /** Returns the line at fault, counted from 1, or 0 where there is none. */
  public int line() {
    return line;
  }
}
