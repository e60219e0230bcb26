package org.jbs.dsl;

import java.util.Comparator;
import java.util.List;

/** Replaces {@code length} characters from {@code offset} on. */
public record TextEdit(int offset, int length, String text) {
  /** Applies edits that do not overlap and whose offsets all refer to the given text. */
  public static String apply(String original, List<TextEdit> edits) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (TextEdit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length))
            .toList()) {
      edited.append(original, copied, edit.offset).append(edit.text);
      copied = edit.offset + edit.length;
    }
    return edited.append(original, copied, original.length()).toString();
  }
}
