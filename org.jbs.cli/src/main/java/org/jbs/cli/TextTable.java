package org.jbs.cli;

import java.util.List;
import java.util.stream.Stream;
import org.jbs.dsl.NamedTable;

/** Lays a table out in columns for a terminal. */
final class TextTable {
  private static final int LONGEST_CELL = 100;

  private TextTable() {}

  static List<String> lines(NamedTable table) {
    List<List<String>> rows =
        Stream.<List<?>>concat(Stream.of(table.columns()), table.rows().stream())
            .map(row -> row.stream().map(TextTable::cell).toList())
            .toList();
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < table.columns().size(); column++) {
      int position = column;
      List<String> cells = rows.stream().map(row -> row.get(position)).toList();
      int width = cells.stream().mapToInt(String::length).max().orElse(0);
      boolean empty = cells.stream().skip(1).allMatch(String::isEmpty);
      for (int row = 0; row < cells.size() && !empty; row++) {
        lines
            .get(row)
            .append(cells.get(row))
            .append(" ".repeat(width + 2 - cells.get(row).length()));
      }
    }
    return lines.stream().map(line -> line.toString().stripTrailing()).toList();
  }

  private static String cell(Object content) {
    String text = Messages.plain(content.toString());
    return text.codePointCount(0, text.length()) <= LONGEST_CELL
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL - 3)) + "...";
  }
}
