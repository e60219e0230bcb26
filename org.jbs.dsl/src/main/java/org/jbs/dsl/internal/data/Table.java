package org.jbs.dsl.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Spelling;
import org.jbs.solvers.internal.Words;

/**
 * A table as people save it: any usual separator, a title above the header, blank rows, decimal
 * commas.
 */
public final class Table {
  /** Takes the rows one by one, so that a large table is never held whole. */
  public interface RowReader {
    void read(Row row) throws DataException;
  }

  private static final char BLANKS = ' ';
  private static final String SEPARATORS = "\t;,|" + BLANKS;
  private static final int LINES_ABOVE_HEADER = 50;
  private static final int LONGEST_HEADER = 20_000;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\\u00A0]+");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

  private final String text;
  private final Lines lines;
  private final int headerLine;
  private final char separator;
  private final List<String> titles;

  private Table(String text, Lines lines, int headerLine, char separator) {
    this(
        text,
        lines,
        headerLine,
        separator,
        split(lines.text(headerLine).replaceFirst("^\\s*#\\s+", ""), separator));
  }

  private Table(String text, Lines lines, int headerLine, char separator, List<String> titles) {
    this.text = text;
    this.lines = lines;
    this.headerLine = headerLine;
    this.separator = separator;
    this.titles = titles;
  }

  /** Takes comma-separated rows of a format whose titles are known and not in the file. */
  static Table withoutHeader(String text, List<String> titles) {
    return new Table(text, new Lines(text), -1, ',', titles);
  }

  /**
   * Finds the header: the first line that passes the test and has a row of data below it.
   *
   * @param wanted the columns that the test looks for, for the message
   */
  public static Table read(String text, Predicate<Table> isHeader, String wanted)
      throws DataException {
    Lines lines = new Lines(text);
    List<Table> candidates = new ArrayList<>();
    Table widest = null;
    for (int line = 0; line < Math.min(lines.count(), LINES_ABOVE_HEADER); line++) {
      if (lines.end(line) - lines.start(line) > LONGEST_HEADER) {
        break;
      }
      for (Table table : readings(text, lines, line)) {
        if (isHeader.test(table)) {
          if (table.hasDataBelow()) {
            return table;
          }
          candidates.add(table);
        }
        if (widest == null
            || (table.separator != BLANKS && table.titles.size() > widest.titles.size())) {
          widest = table;
        }
      }
    }
    if (!candidates.isEmpty()) {
      return candidates.get(0);
    }
    if (widest == null) {
      throw new DataException(0, "it needs a header row with " + wanted + ", and has none");
    }
    throw new DataException(
        widest.headerLine + 1,
        "it needs a header row with " + wanted + "; this row has " + Words.list(widest.titles));
  }

  /**
   * Returns the ways to cut a line into titles. A single column gets a separator that leaves
   * decimal commas alone.
   */
  private static List<Table> readings(String text, Lines lines, int line) {
    List<Table> tables = new ArrayList<>();
    String header = lines.text(line);
    if (header.isBlank()) {
      return tables;
    }
    for (int rank = 0; rank < SEPARATORS.length(); rank++) {
      char separator = SEPARATORS.charAt(rank);
      if (separator == BLANKS && !header.matches(".*[\t;,|].*")) {
        // "x (m)" is one title; "x y" is two.
        tables.add(new Table(text, lines, line, ';'));
      }
      if (header.indexOf(separator) >= 0) {
        tables.add(new Table(text, lines, line, separator));
      }
    }
    return tables;
  }

  private boolean hasDataBelow() {
    for (int line = headerLine + 1;
        line < Math.min(lines.count(), headerLine + LINES_ABOVE_HEADER);
        line++) {
      List<String> cells = split(lines.text(line), separator);
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        return cells.stream().anyMatch(cell -> cell.matches("[-+−]?[\\d.,]+([eE][-+]?\\d+)?"));
      }
    }
    return false;
  }

  boolean isSeparatedByBlanks() {
    return separator == BLANKS;
  }

  /** Returns the titles as they stand in the file. */
  public List<String> titles() {
    return titles;
  }

  /**
   * Returns the column of the first of these titles that is there, or -1. Case, accents and
   * punctuation do not count.
   */
  public int column(List<String> wanted) {
    return column(titles, wanted);
  }

  public static int column(List<String> titles, List<String> wanted) {
    List<String> keys = titles.stream().map(Table::key).toList();
    for (String title : wanted) {
      int found =
          titles.contains(title)
              ? titles.indexOf(title)
              : key(title).isEmpty() ? -1 : keys.indexOf(key(title));
      if (found >= 0) {
        return found;
      }
    }
    return -1;
  }

  /** Fails if the model names a column that the file lacks. */
  static void requireColumns(List<String> titles, Collection<String> named) throws DataException {
    for (String wanted : named) {
      if (column(titles, List.of(wanted)) < 0) {
        String advice =
            Spelling.nearest(wanted, titles)
                .map(title -> "did you mean " + title + "?")
                .orElse("it has " + Words.list(titles));
        throw new DataException(0, "it has no column " + wanted + "; " + advice);
      }
    }
  }

  /** Tells whether a title ends in a unit, as "Range (km)" does. */
  public static boolean isIn(String title, String unit) {
    return title.toLowerCase(Locale.ROOT).matches("(.*[^a-z]|[xy])" + unit + "\\W*");
  }

  /** Returns a title in lower case, with nothing but letters and digits. */
  public static String key(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .replace('ı', 'i');
    return NOT_ALPHANUMERIC.matcher(plain).replaceAll("");
  }

  /** Hands over every row below the header, but for blank ones and a last one of totals. */
  public void forEachRow(RowReader reader) throws DataException {
    String body = text.substring(lines.start(headerLine + 1));
    NumberStyle style = NumberStyle.of(body, separator);
    int last = lines.count() - 1;
    while (last > 0 && lines.text(last).chars().noneMatch(Character::isLetterOrDigit)) {
      last--;
    }
    Row lastRow = new Row(last + 1, split(lines.text(last), separator), titles, style);
    Optional<Totals> totals = Totals.suspect(lastRow);
    if (totals.isPresent()) {
      forEachRow(body, style, totals.get()::add);
    }
    int end = totals.filter(Totals::addUp).isPresent() ? lastRow.line() : Integer.MAX_VALUE;
    forEachRow(
        body,
        style,
        row -> {
          if (row.line() < end) {
            reader.read(row);
          }
        });
  }

  private void forEachRow(String body, NumberStyle style, RowReader reader) throws DataException {
    if (separator == BLANKS) {
      for (int line = headerLine + 1; line < lines.count(); line++) {
        accept(new Row(line + 1, split(lines.text(line), BLANKS), titles, style), reader);
      }
      return;
    }
    int line = headerLine + 2;
    try (CSVParser parser = CSVParser.parse(body, format(separator))) {
      for (CSVRecord cells : parser) {
        accept(new Row(line, Arrays.asList(cells.values()), titles, style), reader);
        line = headerLine + 2 + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw new DataException(line, "a quote is never closed");
    }
  }

  private void accept(Row row, RowReader reader) throws DataException {
    int used = row.cells().size();
    while (used > 0 && row.text(used - 1).isEmpty()) {
      used--;
    }
    if (used == 0 || row.text(0).startsWith("# ") || row.cells().equals(titles)) {
      return;
    }
    if (used > titles.size()) {
      throw new DataException(
          row.line(),
          "this row has "
              + used
              + " cells and the header "
              + titles.size()
              + ": a cell that holds the separator, as a decimal comma does, needs quotes");
    }
    reader.read(row);
  }

  private static List<String> split(String line, char separator) {
    if (separator == BLANKS) {
      return WORD.matcher(line)
          .results()
          .map(word -> word.group(1) != null ? word.group(1) : word.group())
          .toList();
    }
    try (CSVParser parser = CSVParser.parse(line, format(separator))) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of(line);
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(separator != '\t')
        .setTrailingData(true)
        .get();
  }
}
