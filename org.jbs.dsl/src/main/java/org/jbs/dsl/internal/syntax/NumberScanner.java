package org.jbs.dsl.internal.syntax;

import java.util.Set;
import org.antlr.runtime.CharStream;

/**
 * Cuts the tokens that start like a number: {@code 200m} is a number and a unit, {@code 5G} a name.
 */
public final class NumberScanner {
  /** What was cut from the input. */
  public enum Cut {
    NOTHING,
    NUMBER,
    NAME
  }

  private static final Set<String> UNITS = Set.of("m", "km", "s", "ms", "min", "dB");

  private NumberScanner() {}

  /** Consumes a number or a name that starts with a digit, if the input is at one. */
  public static Cut cut(CharStream input) {
    int first = input.LA(1);
    if (first != '-' && first != '+' && first != '.' && !isDigit(first)) {
      return Cut.NOTHING;
    }
    int start = first == '-' || first == '+' ? 2 : 1;
    int whole = skipDigits(input, start);
    int end =
        input.LA(whole) == '.' && isDigit(input.LA(whole + 1))
            ? skipDigits(input, whole + 1)
            : whole;
    if (end == start) {
      return Cut.NOTHING;
    }
    boolean plain = start == 1 && end == whole;
    if (input.LA(end) == 'e' || input.LA(end) == 'E') {
      int digits = input.LA(end + 1) == '-' || input.LA(end + 1) == '+' ? end + 2 : end + 1;
      if (isDigit(input.LA(digits))) {
        plain &= digits == end + 1;
        end = skipDigits(input, digits);
      }
    }
    StringBuilder suffix = new StringBuilder();
    while (isWordPart(input.LA(end + suffix.length()))) {
      suffix.append((char) input.LA(end + suffix.length()));
    }
    boolean name = plain && !suffix.isEmpty() && !UNITS.contains(suffix.toString());
    for (int left = end - 1 + (name ? suffix.length() : 0); left > 0; left--) {
      input.consume();
    }
    return name ? Cut.NAME : Cut.NUMBER;
  }

  private static int skipDigits(CharStream input, int from) {
    int ahead = from;
    while (isDigit(input.LA(ahead))) {
      ahead++;
    }
    return ahead;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private static boolean isWordPart(int character) {
    return character == '_' || (character > 0 && Character.isLetterOrDigit(character));
  }
}
