package org.jbs.dsl;

import java.util.Locale;

/** How much a diagnostic matters. Only an error keeps a model from being solved. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** Returns the word used in messages and JSON. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
