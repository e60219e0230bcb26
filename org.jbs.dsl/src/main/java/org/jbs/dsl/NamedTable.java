package org.jbs.dsl;

import java.util.List;

/**
 * A table of an answer, with members by their names.
 *
 * @param rows a cell is a {@link String}, a {@link Number} or a {@link org.jbs.solvers.Rational}
 */
public record NamedTable(String name, List<String> columns, List<List<Object>> rows) {
  public NamedTable {
    columns = List.copyOf(columns);
    rows = rows.stream().<List<Object>>map(List::copyOf).toList();
  }
}
