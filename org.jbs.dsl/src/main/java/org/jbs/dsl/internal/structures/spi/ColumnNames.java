package org.jbs.dsl.internal.structures.spi;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Column;
import org.jbs.dsl.internal.ast.Columns;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads {@code columns (role = "Title", ...)}. */
public final class ColumnNames {
  private ColumnNames() {}

  /** Returns the titles by role; reports unknown and repeated roles. */
  public static Map<String, String> read(
      @Nullable Columns columns, List<String> roles, Reading reading) {
    Map<String, String> titles = new TreeMap<>();
    for (Column column : columns == null ? List.<Column>of() : columns.getColumns()) {
      Place place = Place.of(column, AstPackage.Literals.COLUMN__ROLE);
      if (!roles.contains(column.getRole())) {
        reading.unknownWord(
            "unknown-column",
            place,
            "a column can stand for " + Words.alternatives(roles) + ", not " + column.getRole(),
            column.getRole(),
            roles);
      } else if (titles.putIfAbsent(column.getRole(), column.getTitle()) != null) {
        reading.error("repeated", place, "there is already a column for " + column.getRole());
      }
    }
    return titles;
  }
}
