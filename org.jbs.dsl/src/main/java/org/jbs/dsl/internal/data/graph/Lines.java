package org.jbs.dsl.internal.data.graph;

import java.util.stream.IntStream;
import org.jbs.dsl.internal.files.DataException;

/** A cursor over the lines of a text that are not blank, whatever ends them. */
final class Lines {
  private static final int MAX_LENGTH = 100_000;
  private static final int OPENING = 500;

  private final String text;
  private int next;
  private int start;
  private int end;
  private int number;

  Lines(String text) {
    this.text = text;
  }

  static boolean isBlank(char letter) {
    // Ctrl-Z ends files that come from DOS.
    return Character.isWhitespace(letter) || letter == '\u00A0' || letter == '\u001A';
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  /** Tells whether a line ends with the character at this index; of CR LF, the LF counts. */
  static boolean endsLine(String text, int index) {
    char letter = text.charAt(index);
    return letter == '\n' || (letter == '\r' && !text.startsWith("\n", index + 1));
  }

  /** Returns the number of the line that holds this index. */
  static int numberAt(String text, int index) {
    return 1 + (int) IntStream.range(0, index).filter(place -> endsLine(text, place)).count();
  }

  boolean advance() {
    while (next < text.length()) {
      start = next;
      end = next;
      while (end < text.length() && !endsLine(text, end)) {
        end++;
      }
      next = end + 1;
      number++;
      while (start < end && isBlank(text.charAt(start))) {
        start++;
      }
      while (start < end && isBlank(text.charAt(end - 1))) {
        end--;
      }
      if (start < end) {
        return true;
      }
    }
    return false;
  }

  int number() {
    return number;
  }

  /** Returns the line without the blanks around it. */
  String line() throws DataException {
    if (end - start > MAX_LENGTH) {
      throw Fields.tooMany(number, MAX_LENGTH, "characters on a line");
    }
    return text.substring(start, end);
  }

  /** Returns as much of the line as it takes to recognise it. */
  String opening() {
    return text.substring(start, Math.min(end, start + OPENING));
  }
}
