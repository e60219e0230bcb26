package org.jbs.dsl.internal.data.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.data.graph.GraphCollector.Omission;
import org.jbs.dsl.internal.files.DataException;

/** Reads rows of two node names, below a title and a header or without them. */
final class EdgeListReader {
  private static final String SUFFIX = "(node|vertex)?(id|name)?";
  private static final String SOURCE =
      "(source|src|from|start|origin|tail)" + SUFFIX + "|(node|vertex|id|end)[1a]";
  private static final String TARGET =
      "(target|dst|dest|destination|to|end|head)" + SUFFIX + "|(node|vertex|id|end)[2b]";

  /** How many rows of numbers show that the words above them are a heading. */
  private static final int TELLING_ROWS = 3;

  /** Where the edges are: below so many rows, of which some are headings, in these columns. */
  private record Layout(int skipped, int headings, int source, int target) {}

  private EdgeListReader() {}

  static GraphFile read(String text) throws DataException {
    GraphCollector graph = new GraphCollector();
    Layout layout = layout(text, graph);
    graph.omit(Omission.HEADING, layout.headings());
    EdgeRows rows = new EdgeRows(text);
    for (int row = 0; rows.advance(); row++) {
      if (row >= layout.skipped()) {
        add(rows.fields(), layout, graph, rows.line());
      }
    }
    if (graph.size() == 0) {
      throw new DataException(0, "the file holds no nodes or edges");
    }
    return graph.finish();
  }

  private static void add(List<String> fields, Layout layout, GraphCollector graph, int line)
      throws DataException {
    if (fields.size() <= layout.source() || fields.get(layout.source()).isEmpty()) {
      throw new DataException(line, "this row has no node in column " + (layout.source() + 1));
    }
    int source = graph.node(fields.get(layout.source()), line);
    if (layout.target() < fields.size() && !fields.get(layout.target()).isEmpty()) {
      graph.edge(source, graph.node(fields.get(layout.target()), line), line);
      graph.omit(Omission.EDGE_VALUE, fields.size() > 2 ? 1 : 0);
    }
  }

  private static Layout layout(String text, GraphCollector graph) throws DataException {
    List<List<String>> opening = new ArrayList<>();
    EdgeRows rows = new EdgeRows(text);
    while (opening.size() < GraphFiles.OPENING_LINES && rows.advance()) {
      List<String> fields = rows.fields();
      if (fields.size() == 3
          && fields.get(0).equalsIgnoreCase("e")
          && opening.stream().allMatch(row -> DimacsReader.isComment(row.get(0)))
          && isNumeric(fields.subList(1, 3))) {
        throw new DataException(
            rows.line(), "a line 'p edge NODES EDGES' must come before this one");
      }
      int source = column(fields, SOURCE);
      int target = column(fields, TARGET);
      if (source >= 0 && target >= 0) {
        return new Layout(opening.size() + 1, opening.size(), source, target);
      }
      opening.add(fields);
    }
    if (text.regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return new Layout(1, 0, 0, 1);
    }
    int words = (int) opening.stream().takeWhile(row -> !isNumeric(row)).count();
    List<List<String>> below = opening.subList(words, opening.size());
    boolean numbered =
        below.size() >= TELLING_ROWS && below.stream().allMatch(EdgeListReader::isNumeric);
    boolean namesNumber =
        opening.subList(0, words).stream()
            .anyMatch(
                row -> row.size() == 2 && row.stream().anyMatch(field -> Fields.whole(field) >= 0));
    int headings = numbered && !namesNumber ? words : 0;
    if (numbered && words == 0 && startsWithCounts(text, graph)) {
      headings = 1;
    }
    return new Layout(headings, headings, 0, 1);
  }

  /**
   * Tells whether the first row counts nodes and edges, and leaves a note where it may or may not.
   */
  private static boolean startsWithCounts(String text, GraphCollector graph) throws DataException {
    EdgeRows rows = new EdgeRows(text);
    if (!rows.advance() || rows.fields().size() != 2) {
      return false;
    }
    int line = rows.line();
    long nodes = Fields.whole(rows.fields().get(0));
    long edges = Fields.whole(rows.fields().get(1));
    long count = 0;
    long highest = 0;
    while (count <= edges && highest <= nodes && rows.advance()) {
      count++;
      highest =
          Math.max(
              highest, rows.fields().stream().limit(2).mapToLong(Fields::whole).max().orElse(0));
    }
    if (count != edges || highest > nodes || highest < nodes - 1) {
      return false;
    }
    if (edges <= highest) {
      graph.note(
          "read line " + line + " as an edge; if it counts the nodes and edges, start it with #");
    }
    return edges > highest;
  }

  private static boolean isNumeric(List<String> row) {
    return row.stream().limit(2).allMatch(field -> Fields.whole(field) >= 0);
  }

  private static int column(List<String> fields, String titles) {
    return IntStream.range(0, fields.size())
        .filter(
            column ->
                fields.get(column).toLowerCase(Locale.ROOT).replaceAll("[ _-]", "").matches(titles))
        .findFirst()
        .orElse(-1);
  }
}
