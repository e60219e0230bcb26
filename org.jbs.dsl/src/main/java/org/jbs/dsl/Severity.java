package org.jbs.dsl;

import java.util.Locale;

/** How much a diagnostic matters. Only an error keeps a task from being solved, and fails a run. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** Returns the word used in messages and JSON. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
