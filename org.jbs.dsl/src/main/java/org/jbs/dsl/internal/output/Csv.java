package org.jbs.dsl.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.solvers.Rational;

/** Writes an answer for a spreadsheet, which must take no name for a formula. */
final class Csv {
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]|[\\t\\r\\n]");

  private Csv() {}

  static String of(AnswerTable table) {
    // Without the mark, Excel reads UTF-8 in the local code page.
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter printer =
        new CSVPrinter(
            text, CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get())) {
      printer.printRecord(table.titles());
      for (List<Object> row : table.rows()) {
        printer.printRecord(row.stream().map(Csv::cell).toList());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static Object cell(Object cell) {
    if (cell instanceof Rational number) {
      return number.toExactDecimal().orElseGet(() -> number.toDecimal(12, RoundingMode.HALF_EVEN));
    }
    return cell instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : cell;
  }
}
