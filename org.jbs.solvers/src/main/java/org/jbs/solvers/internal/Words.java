package org.jbs.solvers.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Phrases for reasons and messages, the same in every locale. */
public final class Words {
  private static final int LISTED = 5;

  private Words() {}

  /** Returns "1 round" or "1,200 rounds". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /** Returns "a, b and c", or the first few and "and 12 more". */
  public static String list(List<String> names) {
    if (names.size() > LISTED + 1) {
      return String.join(", ", names.subList(0, LISTED))
          + " and "
          + count(names.size() - LISTED, "more", "more");
    }
    return join(names, "and");
  }

  /** Returns "a, b or c". */
  public static String alternatives(List<String> names) {
    return join(names, "or");
  }

  private static String join(List<String> names, String conjunction) {
    int last = names.size() - 1;
    return last <= 0
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
  }

  /** Returns a length for reading, such as "35.5 m" or "1.25 km". */
  public static String length(double metres) {
    return Math.abs(metres) >= 1000 ? rounded(metres / 1000) + " km" : rounded(metres) + " m";
  }

  /** Returns a number to four significant digits. */
  public static String rounded(double number) {
    return new BigDecimal(number, new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
