package org.jbs.solvers.domination.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;

/** Tells which chosen station serves a point, for pictures and hints. Thread-safe. */
public final class Assignment {
  private final Stations stations;
  private final StationIndex chosen;

  public Assignment(Stations stations, CoveringSet selection) {
    this.stations = stations;
    chosen =
        Reach.index(
            stations,
            selection.chosen().stream().mapToInt(station -> station).distinct().toArray());
  }

  /** Returns the chosen stations that reach a point, the nearest first. */
  public IntStream reaching(Points points, int point) {
    IntArrayList near = new IntArrayList();
    chosen.anyNear(
        points.x(point),
        points.y(point),
        Double.POSITIVE_INFINITY,
        place -> !near.add(chosen.stations()[place]));
    near.sort((a, b) -> Distances.compare(points, point, stations.positions(), a, b));
    return near.intStream().filter(station -> Reach.reaches(stations, station, points, point));
  }

  /** Returns a station's chosen neighbours, the nearest first. */
  public IntStream neighbours(int station) {
    return reaching(stations.positions(), station)
        .filter(other -> other != station && Reach.areNeighbours(stations, station, other));
  }
}
