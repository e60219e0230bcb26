package org.jbs.dsl;

import java.util.List;

/**
 * A finding about a place in a model's text.
 *
 * @param code stable across releases, such as {@code limit-too-low}
 * @param offset in characters, from 0
 * @param line from 1
 * @param column from 1
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    int offset,
    int length,
    int line,
    int column,
    List<Fix> fixes) {
  public Diagnostic {
    fixes = List.copyOf(fixes);
  }

  /** Returns a finding about a file as a whole, which is placed at its start. */
  public static Diagnostic ofFile(Severity severity, String code, String message) {
    return new Diagnostic(severity, code, message, 0, 0, 1, 1, List.of());
  }
}
