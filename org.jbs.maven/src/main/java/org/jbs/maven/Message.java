package org.jbs.maven;

import java.util.List;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;

/** A diagnostic as a build shows and remembers it. */
record Message(Severity severity, int line, int column, String text) {
  static List<Message> of(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(
            found ->
                new Message(
                    found.severity(),
                    found.line(),
                    found.column(),
                    found.message()
                        + " ["
                        + found.code()
                        + "]"
                        + found.fixes().stream()
                            .findFirst()
                            .map(fix -> " Fix: " + fix.title())
                            .orElse("")))
        .toList();
  }

  String at(String file) {
    return (file + ":" + line + ":" + column + ": " + text).replaceAll("\\p{Cntrl}", " ");
  }

  boolean fails(boolean failOnWarning) {
    return severity == Severity.ERROR || (failOnWarning && severity == Severity.WARNING);
  }
}
