package org.jbs.dsl.internal.data;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises the columns of a table of points. */
public final class PointColumns {
  /** What {@code columns} can name, beside the extras. */
  public static final List<String> ROLES = List.of("id", "x", "y", "lat", "lon");

  private static final Map<String, List<String>> USUAL =
      Map.of(
          "id",
              words(
                  "id siteid stationid userid moteid nodeid sensorid towerid cellid identifier name site station user node label mac no nr number objectid fid"),
          "x",
              withUnits(
                  "x xlocation xcoord xcoordinate xpos xposition posx coordx easting east rechtswert position pos"),
          "y",
              withUnits(
                  "y ylocation ycoord ycoordinate ypos yposition posy coordy northing north hochwert"),
          "lat",
              words(
                  "lat latitude latdeg latitudedeg latdd latdec latitud breite breitengrad enlem"),
          "lon",
              words(
                  "lon lng long longitude londeg longitudedeg londd londec longitud lange langengrad laenge boylam"));

  private final List<String> titles;
  private final Map<String, String> named;

  /** Takes the titles of a file, and those that the model names for roles. */
  PointColumns(List<String> titles, Map<String, String> named) {
    this.titles = titles;
    this.named = named;
  }

  /** Returns the column of a role, or -1. */
  int of(String role) {
    String title = named.get(role);
    if (title != null) {
      return Table.column(titles, List.of(title));
    }
    int usual = Table.column(titles, USUAL.getOrDefault(role, List.of()));
    boolean taken =
        !role.equals("id")
            && named.keySet().stream().anyMatch(other -> !other.equals("id") && of(other) == usual);
    return taken ? -1 : usual;
  }

  Optional<PositionKind> kind() {
    boolean globe = named.containsKey("lat") || named.containsKey("lon");
    if (!named.containsKey("x") && of("lat") >= 0 && of("lon") >= 0) {
      return Optional.of(PositionKind.GLOBE);
    }
    if (globe || of("x") < 0) {
      return Optional.empty();
    }
    return Optional.of(of("y") < 0 ? PositionKind.LINE : PositionKind.PLANE);
  }

  /** Returns by how many places a column's numbers move to become metres. */
  int placesToMetres(int column) {
    return column >= 0
            && titles.get(column).toLowerCase(Locale.ROOT).matches("(.*[^a-z]|[xy])km\\W*")
        ? 3
        : 0;
  }

  private static List<String> words(String list) {
    return List.of(list.split(" "));
  }

  private static List<String> withUnits(String list) {
    return words(list).stream()
        .flatMap(word -> Stream.of(word, word + "m", word + "km", word + "metres", word + "meters"))
        .toList();
  }
}
