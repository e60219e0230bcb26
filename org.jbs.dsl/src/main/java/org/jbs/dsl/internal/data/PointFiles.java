package org.jbs.dsl.internal.data;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.internal.Words;

/** Reads points from a table or from GeoJSON. */
public final class PointFiles {
  private static final BigDecimal RIGHT_ANGLE = BigDecimal.valueOf(90);
  private static final BigDecimal FULL_TURN = BigDecimal.valueOf(360);

  private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|kml|gpx)\\b");

  /** OpenCelliD's exports of single countries come without their header. */
  private static final Pattern CELL_ROW =
      Pattern.compile("(GSM|UMTS|CDMA|LTE|NR|NBIOT)(,[-\\d.]*){13}(\\R|$)");

  private static final List<String> CELL_TITLES =
      List.of(
          "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal"
              .split(","));

  private final PositionKind kind;
  private final PointColumns columns;
  private final int xColumn;
  private final int yColumn;
  private final int idColumn;
  private final int xPlaces;
  private final int yPlaces;
  private final Decimals.Builder xs = Decimals.builder();
  private final Decimals.Builder ys = Decimals.builder();
  private final List<String> ids = new ArrayList<>();
  private final List<Extra> extras = new ArrayList<>();
  private final IntArrayList unplaced = new IntArrayList();

  private record Extra(String role, int column, int places, Decimals.Builder values) {}

  private PointFiles(List<String> titles, Map<String, String> named) throws DataException {
    columns = new PointColumns(titles, named);
    Table.requireColumns(titles, named.values());
    kind =
        columns.kind().orElseThrow(() -> new DataException(0, "it needs both lat and lon, or x"));
    xColumn = columns.of(kind == PositionKind.GLOBE ? "lon" : "x");
    yColumn = columns.of(kind == PositionKind.GLOBE ? "lat" : "y");
    idColumn = columns.of("id");
    xPlaces = columns.placesToMetres(xColumn);
    yPlaces = columns.placesToMetres(yColumn);
    for (String role : named.keySet()) {
      if (!PointColumns.ROLES.contains(role)) {
        int column = columns.of(role);
        extras.add(
            new Extra(
                role,
                column,
                role.equals("range") ? columns.placesToMetres(column) : 0,
                Decimals.builder()));
      }
    }
  }

  /** Reads a file's text, with the titles that the model names for roles. */
  public static PointList read(String text, Map<String, String> named) throws DataException {
    return read(text, named, TableCells.Wanted.NOTHING).all();
  }

  /** Reads a file's text for a filter. */
  public static PointTable read(String text, Map<String, String> named, TableCells.Wanted wanted)
      throws DataException {
    if (GeoJson.isJson(text)) {
      GeoJson features = GeoJson.read(text);
      PointFiles points = new PointFiles(features.titles(), named);
      TableCells cells = new TableCells(features.titles(), wanted);
      Table.RowReader reader = cells.noting(points::add, points.xs::size);
      for (Row row : features.rows()) {
        reader.read(row);
      }
      return points.finish(cells, "feature");
    }
    Table table =
        table(
            text,
            header -> isHeader(header, named),
            "x (and y), or lat and lon (`columns` can name others)");
    PointFiles points = new PointFiles(table.titles(), named);
    TableCells cells = new TableCells(table.titles(), wanted);
    table.forEachRow(cells.noting(points::add, points.xs::size));
    return points.finish(cells, "line");
  }

  /** Returns the titles that a file seems to have, for completion. */
  public static List<String> titles(String text) throws DataException {
    return GeoJson.isJson(text)
        ? GeoJson.read(text).titles()
        : table(text, header -> header.titles().size() > 1, "titles").titles();
  }

  private static Table table(String text, Predicate<Table> isHeader, String wanted)
      throws DataException {
    if (XML.matcher(text).lookingAt()) {
      throw new DataException(
          0, "it is XML, such as KML or GPX: export the points as CSV or GeoJSON");
    }
    return CELL_ROW.matcher(text).lookingAt()
        ? Table.withoutHeader(text, CELL_TITLES)
        : Table.read(text, isHeader, wanted);
  }

  private static boolean isHeader(Table table, Map<String, String> named) {
    PointColumns columns = new PointColumns(table.titles(), named);
    return columns.kind().isPresent()
        || named.keySet().stream()
            .anyMatch(role -> columns.of(role) >= 0 && table.titles().size() > 1);
  }

  private void add(Row row) throws DataException {
    Optional<BigDecimal> x = coordinate(row, xColumn, "EW");
    Optional<BigDecimal> y =
        kind == PositionKind.LINE ? Optional.of(BigDecimal.ZERO) : coordinate(row, yColumn, "NS");
    if (x.isEmpty() || y.isEmpty()) {
      unplaced.add(row.line());
      return;
    }
    if (xs.size() == Limits.MEMBERS) {
      throw new DataException(
          row.line(), "it has more than the limit of " + Words.count(Limits.MEMBERS, "row"));
    }
    if (kind == PositionKind.GLOBE) {
      Optional<String> fault = offGlobe(y.get(), x.get());
      if (fault.isPresent()) {
        throw new DataException(row.line(), fault.get());
      }
    }
    // All is read before any is added, as a filter may pass over a row that is at fault.
    List<Optional<BigDecimal>> values = new ArrayList<>(extras.size());
    for (Extra extra : extras) {
      Optional<BigDecimal> value = row.number(extra.column());
      if (value.isPresent() && value.get().signum() < 0) {
        throw new DataException(
            row.line(), "the " + extra.role() + " " + value.get().toPlainString() + " is negative");
      }
      values.add(value);
    }
    xs.add(x.get().scaleByPowerOfTen(xPlaces));
    ys.add(y.get().scaleByPowerOfTen(yPlaces));
    if (idColumn >= 0) {
      ids.add(row.text(idColumn));
    }
    for (int rank = 0; rank < extras.size(); rank++) {
      Extra extra = extras.get(rank);
      values
          .get(rank)
          .ifPresentOrElse(
              value -> extra.values().add(value.scaleByPowerOfTen(extra.places())),
              () -> extra.values().add(Double.POSITIVE_INFINITY));
    }
  }

  private Optional<BigDecimal> coordinate(Row row, int column, String hemispheres)
      throws DataException {
    return kind == PositionKind.GLOBE ? Degrees.read(row, column, hemispheres) : row.number(column);
  }

  /** Says why degrees are no place on earth, if they are not. */
  public static Optional<String> offGlobe(BigDecimal latitude, BigDecimal longitude) {
    if (latitude.abs().compareTo(RIGHT_ANGLE) > 0) {
      boolean swapped =
          longitude.abs().compareTo(RIGHT_ANGLE) <= 0 && latitude.abs().compareTo(FULL_TURN) <= 0;
      return Optional.of(
          "the latitude "
              + latitude.toPlainString()
              + " lies outside -90 to 90"
              + (swapped ? ": latitude and longitude look swapped" : ""));
    }
    return longitude.abs().compareTo(FULL_TURN) > 0
        ? Optional.of("the longitude " + longitude.toPlainString() + " is more than a full turn")
        : Optional.empty();
  }

  private PointTable finish(TableCells cells, String unit) {
    List<PointList.Warning> warnings = new ArrayList<>();
    PointTable.leftOut(unplaced.intStream().mapToObj(Integer::toString).toList(), unit)
        .ifPresent(warnings::add);
    Decimals allX = xs.build();
    Decimals allY = ys.build();
    columns
        .doubt(kind, allX, allY)
        .ifPresent(doubt -> warnings.add(new PointList.Warning("doubtful-columns", doubt)));
    Map<String, Decimals> values = new HashMap<>();
    extras.forEach(extra -> values.put(extra.role(), extra.values().build()));
    PointList all =
        new PointList(
            kind, allX, allY, PointTable.asNames(ids), values, warnings, Optional.empty());
    return new PointTable(all, all.ids().isEmpty() ? ids : all.ids(), cells, unit);
  }
}
