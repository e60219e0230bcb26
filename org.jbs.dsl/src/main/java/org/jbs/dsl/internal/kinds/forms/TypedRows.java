package org.jbs.dsl.internal.kinds.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.TablePart;
import org.jbs.dsl.internal.ast.TableRow;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Names;

/** Reads the rows of a table in a solution. A faulty row is reported and left out. */
record TypedRows(List<TableColumn> keys, Reading reading) {
  List<List<Object>> read(TablePart part) {
    List<List<Object>> rows = new ArrayList<>();
    Optional<Members> bare = keys.size() == 1 ? keys.get(0).members() : Optional.empty();
    if (bare.isPresent()) {
      for (int member :
          bare.get().findAll(part, AstPackage.Literals.TABLE_PART__MEMBERS, reading)) {
        rows.add(List.of(member));
      }
    } else if (!part.getMembers().isEmpty()) {
      refuse(Place.of(part, AstPackage.Literals.TABLE_PART__MEMBERS), part);
    }
    for (TableRow row : part.getRows()) {
      if (row.getCells().size() == keys.size()) {
        read(row).ifPresent(rows::add);
      } else {
        refuse(Place.of(row), part);
      }
    }
    return rows;
  }

  private Optional<List<Object>> read(TableRow row) {
    int errors = reading.errors();
    List<Object> cells = new ArrayList<>();
    for (int key = 0; key < keys.size(); key++) {
      int column = key;
      String cell = row.getCells().get(key).strip();
      Supplier<Place> place = () -> Place.of(row, AstPackage.Literals.TABLE_ROW__CELLS, column);
      cells.add(
          keys.get(key)
              .members()
              .<Object>map(sort -> sort.find(Names.composed(Names.read(cell)), place, reading))
              .orElseGet(() -> new Values(reading).quantity(cell, place)));
    }
    return reading.errors() == errors ? Optional.of(cells) : Optional.empty();
  }

  private void refuse(Place place, TablePart part) {
    String titles = keys.stream().map(TableColumn::title).collect(Collectors.joining(", "));
    reading.error(
        "wrong-part",
        place,
        "a row of " + part.getTable() + " reads (" + titles + ")",
        place.delete("Remove this row"));
  }
}
