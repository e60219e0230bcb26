package org.jbs.dsl;

import java.util.List;

/** A way to mend a diagnostic, as edits to its file. */
public record Fix(String title, List<TextEdit> edits) {
  public Fix {
    edits = List.copyOf(edits);
  }
}
