package org.jbs.dsl.internal.data.graph;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jbs.dsl.internal.data.graph.GmlTokens.Kind;
import org.jbs.dsl.internal.data.graph.GraphCollector.Omission;
import org.jbs.dsl.internal.files.DataException;

/** Reads the Graph Modelling Language. */
final class GmlReader {
  private static final Set<String> USED_KEYS =
      Set.of(
          "id",
          "label",
          "source",
          "target",
          "weight",
          "value",
          "x",
          "y",
          "lon",
          "lng",
          "lat",
          "longitude",
          "latitude",
          "directed");

  private final GraphCollector graph = new GraphCollector();
  private final GmlTokens tokens;
  private int edges;

  private GmlReader(String text) {
    tokens = new GmlTokens(text);
  }

  static GraphFile read(String text) throws DataException {
    return new GmlReader(text).file();
  }

  private GraphFile file() throws DataException {
    if (!skipToGraph()) {
      throw new DataException(0, "the file has no list 'graph [ ... ]'");
    }
    if ("1".equals(list("graph", 1).get("directed"))) {
      graph.omit(Omission.DIRECTION, edges);
    }
    if (tokens.next() == Kind.CLOSE || tokens.value().matches("(?i)node|edge")) {
      throw new DataException(
          tokens.line(), "the graph has ended before this line; a ']' is too many");
    }
    if (skipToGraph()) {
      throw new DataException(
          tokens.line(), "the file holds a second graph; give each a file of its own");
    }
    return graph.finish();
  }

  private boolean skipToGraph() throws DataException {
    String previous = tokens.value();
    for (Kind kind = tokens.next(); kind != Kind.END; kind = tokens.next()) {
      if (kind == Kind.OPEN && previous.equalsIgnoreCase("graph")) {
        return true;
      }
      previous = tokens.value();
    }
    return false;
  }

  /** Reads up to the closing bracket and returns the values that are of use. */
  private Map<String, String> list(String name, int depth) throws DataException {
    int opened = tokens.line();
    if (depth > GraphFiles.MAX_DEPTH) {
      throw Fields.tooMany(opened, GraphFiles.MAX_DEPTH, "levels of nesting");
    }
    Map<String, String> values = new HashMap<>();
    while (nextWithin(name, opened) != Kind.CLOSE) {
      String key = tokens.value().toLowerCase(Locale.ROOT);
      int line = tokens.line();
      if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
        throw Fields.unexpected(line, "a key", key);
      }
      switch (nextWithin(name, opened)) {
        case CLOSE ->
            throw new DataException(line, "the key " + Fields.quote(key) + " has no value");
        case OPEN -> take(key, list(key, depth + 1), depth, values, line);
        default -> {
          if (USED_KEYS.contains(key)) {
            values.put(key, tokens.value());
          }
        }
      }
    }
    return values;
  }

  private Kind nextWithin(String list, int opened) throws DataException {
    Kind kind = tokens.next();
    if (kind == Kind.END) {
      throw new DataException(
          opened, "the list " + Fields.quote(list) + " is not closed; the file may be cut short");
    }
    return kind;
  }

  private void take(
      String key, Map<String, String> inner, int depth, Map<String, String> outer, int line)
      throws DataException {
    if (depth == 1 && key.equals("node")) {
      String id = inner.getOrDefault("id", inner.get("label"));
      if (id == null) {
        throw new DataException(line, "this node has no id");
      }
      graph.describe(graph.declare(id, line), inner, line);
    } else if (depth == 1 && key.equals("edge")) {
      graph.edgeBetweenDeclared(inner.get("source"), inner.get("target"), line);
      graph.omit(
          Omission.EDGE_VALUE, inner.containsKey("weight") || inner.containsKey("value") ? 1 : 0);
      edges++;
    } else if (key.equals("graphics") || key.equals("center")) {
      inner.keySet().retainAll(Set.of("x", "y"));
      inner.forEach(outer::putIfAbsent);
    }
  }
}
