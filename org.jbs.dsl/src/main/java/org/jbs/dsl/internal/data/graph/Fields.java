package org.jbs.dsl.internal.data.graph;

import java.math.BigDecimal;
import java.util.Optional;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.solvers.internal.Words;

/** Reads the single values of a graph file, and words the faults that all formats share. */
final class Fields {
  private static final int MAX_QUOTED = 40;
  private static final int MAX_NUMBER_LENGTH = 60;
  private static final int MAX_WHOLE_DIGITS = 15;
  private static final int MAX_PLACES = 60;

  private Fields() {}

  /** Returns a whole number that is not negative, capped at the largest long, or else -1. */
  static long whole(String field) {
    long value = field.isEmpty() ? -1 : 0;
    for (int place = 0; place < field.length(); place++) {
      int digit = field.charAt(place) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : 10 * value + digit;
    }
    return value;
  }

  /** Returns a decimal of moderate size, written with a point or a comma. */
  static Optional<BigDecimal> decimal(String field) {
    String digits = field.strip().replace(',', '.');
    if (digits.length() > MAX_NUMBER_LENGTH) {
      return Optional.empty();
    }
    try {
      return Optional.of(new BigDecimal(digits))
          .filter(value -> value.scale() <= MAX_PLACES)
          .filter(value -> (long) value.precision() - value.scale() <= MAX_WHOLE_DIGITS);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  static BigDecimal weight(String field, int line) throws DataException {
    if (field.strip().matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new DataException(
          line,
          "the comma in the weight "
              + quote(field)
              + " may mark decimals or thousands;"
              + " write a point or leave it out");
    }
    return decimal(field)
        .filter(weight -> weight.signum() >= 0)
        .orElseThrow(
            () ->
                new DataException(
                    line, "the weight " + quote(field) + " is not a number from 0 to below 1e15"));
  }

  /** Returns text from the file, made short and printable for a message. */
  static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  static DataException unexpected(int line, String expected, String found) {
    return new DataException(line, "expected " + expected + " but found " + quote(found));
  }

  static DataException tooMany(int line, int limit, String things) {
    return new DataException(
        line, "a graph file may have at most " + Words.count(limit, things, things));
  }
}
