package org.jbs.dsl.internal.data.graph;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jbs.dsl.internal.files.DataException;

/** Reads a graph from text in any of the supported formats. */
public final class GraphFiles {
  public static final int MAX_NODES = 2_000_000;
  public static final int MAX_EDGES = 10_000_000;

  /** How deep GML lists and XML elements may nest. */
  static final int MAX_DEPTH = 100;

  /** How many lines, comments aside, may precede the one that gives a format away. */
  static final int OPENING_LINES = 20;

  private static final Pattern GML = Pattern.compile("(?i)(^|\\s)graph\\s*\\[");
  private static final Pattern SNDLIB = Pattern.compile("(?i)\\?sndlib.*|nodes\\s*\\(");
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(?i)[{\\[]\\s*([\"{\\[].*)?|\\*vertices.*|(strict )?(di)?graph\\b[^{]*\\{.*");

  private GraphFiles() {}

  /**
   * Reads decoded text. The content decides the format; the name's extension counts only where the
   * content does not tell.
   */
  public static GraphFile read(String fileName, String text) throws DataException {
    String content = text.startsWith("\uFEFF") ? text.substring(1) : text;
    if (content.indexOf('\0') >= 0) {
      throw new DataException(0, "the file is not text; unpack or export the graph first");
    }
    return reader(fileName, content).read(content);
  }

  private static Reader reader(String fileName, String text) throws DataException {
    Lines lines = new Lines(text);
    int seen = 0;
    boolean afterGraph = false;
    while (seen < OPENING_LINES && lines.advance()) {
      String line = lines.opening();
      if (Lines.isComment(line) || DimacsReader.isComment(line)) {
        continue;
      }
      if (line.startsWith("<") && seen == 0) {
        return XmlGraphReader::read;
      }
      if (SNDLIB.matcher(line).matches()) {
        return SndlibReader::read;
      }
      if (GML.matcher(line).find() || (afterGraph && line.startsWith("["))) {
        return GmlReader::read;
      }
      if (DimacsReader.isProblemLine(line)) {
        return DimacsReader::read;
      }
      if (seen == 0 && FOREIGN.matcher(line).matches()) {
        throw new DataException(
            lines.number(),
            "this format is not supported; save the graph as DIMACS, PACE, GraphML, GML, SNDlib"
                + " or an edge list");
      }
      afterGraph = line.equalsIgnoreCase("graph");
      seen++;
    }
    return switch (fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "col", "clq", "mis", "dimacs" -> DimacsReader::read;
      case "graphml", "xml" -> XmlGraphReader::read;
      case "gml" -> GmlReader::read;
      default -> EdgeListReader::read;
    };
  }

  private interface Reader {
    GraphFile read(String text) throws DataException;
  }
}
