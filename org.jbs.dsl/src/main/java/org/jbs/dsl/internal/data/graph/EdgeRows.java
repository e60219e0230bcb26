package org.jbs.dsl.internal.data.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jbs.dsl.internal.files.DataException;

/** A cursor over the rows of an edge list, each split at the separator that it uses. */
final class EdgeRows {
  private static final String SEPARATORS = "\t;,|";
  private static final Pattern NUMBERS_APART = Pattern.compile("\\d+ +\\d");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Set<String> CONNECTORS = Set.of("-", "--", "->", "<->");

  private final Lines lines;
  private List<String> fields = List.of();

  EdgeRows(String text) {
    lines = new Lines(text);
  }

  /** Moves to the next row that is neither empty nor a comment. */
  boolean advance() throws DataException {
    while (lines.advance()) {
      String line = lines.line();
      if (!Lines.isComment(line) && !line.regionMatches(true, 0, "sep=", 0, 4)) {
        fields = split(withoutRemarks(line));
        if (!fields.isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  List<String> fields() {
    return fields;
  }

  int line() {
    return lines.number();
  }

  /** Cuts off a trailing comment, and the empty attributes that NetworkX writes. */
  private static String withoutRemarks(String line) {
    int comment = line.indexOf('"') < 0 ? line.indexOf(" # ") : -1;
    String row = comment < 0 ? line : line.substring(0, comment);
    return row.endsWith("{}") ? row.substring(0, row.length() - 2) : row;
  }

  private List<String> split(String row) throws DataException {
    char separator = separator(row);
    List<String> parts = new ArrayList<>(3);
    StringBuilder part = new StringBuilder();
    boolean quoted = false;
    for (int place = 0; place < row.length(); place++) {
      char letter =
          Lines.isBlank(row.charAt(place)) && row.charAt(place) != separator
              ? ' '
              : row.charAt(place);
      if (letter == '"') {
        quoted = !quoted;
        if (quoted && place > 0 && row.charAt(place - 1) == '"') {
          part.append('"');
        }
      } else if (quoted || letter != separator) {
        part.append(letter);
      } else if (!Lines.isBlank(separator) || !part.isEmpty()) {
        parts.add(part.toString().strip());
        part.setLength(0);
      }
    }
    if (quoted) {
      throw new DataException(line(), "a quotation mark is not closed in " + Fields.quote(row));
    }
    parts.add(part.toString().strip());
    while (!parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) {
      parts.remove(parts.size() - 1);
    }
    if (parts.size() > 2 && CONNECTORS.contains(parts.get(1))) {
      parts.remove(1);
    }
    return parts;
  }

  private static char separator(String row) {
    String bare = row.indexOf('"') < 0 ? row : QUOTED.matcher(row).replaceAll("_");
    int attributes = bare.indexOf('{');
    for (int rank = 0; rank < SEPARATORS.length(); rank++) {
      int place = bare.indexOf(SEPARATORS.charAt(rank));
      if (place >= 0 && (attributes < 0 || place < attributes)) {
        return NUMBERS_APART.matcher(bare).lookingAt() ? ' ' : SEPARATORS.charAt(rank);
      }
    }
    return ' ';
  }
}
