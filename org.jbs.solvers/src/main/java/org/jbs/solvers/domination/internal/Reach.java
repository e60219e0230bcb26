package org.jbs.solvers.domination.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;

/** Exact tests of range, for disks and for squares. */
public final class Reach {
  private Reach() {}

  public static boolean reaches(Stations stations, int station, Points points, int point) {
    Points positions = stations.positions();
    Decimals ranges = stations.ranges();
    if (stations.shape() == Stations.Shape.DISK) {
      return Distances.reaches(positions, ranges, station, points, point);
    }
    return ranges.isUnlimited(station)
        || (within(positions.xs(), station, points.xs(), point, ranges)
            && within(positions.ys(), station, points.ys(), point, ranges));
  }

  /** Tells whether each of two stations is in the other's range. */
  public static boolean areNeighbours(Stations stations, int station, int other) {
    return reaches(stations, station, stations.positions(), other)
        && reaches(stations, other, stations.positions(), station);
  }

  /** Returns an index of some stations, whose candidates are for {@link #reaches} to decide. */
  static StationIndex index(Stations stations, int[] members) {
    return StationIndex.ofSome(stations.positions(), stations.ranges(), members, stretch(stations));
  }

  /** Returns the radius of a disk that holds all that a station reaches. */
  static double radius(Stations stations, int station) {
    return stations.ranges().get(station) * stretch(stations);
  }

  /** Returns at least the ratio of a true distance to the range that it takes. */
  static double stretch(Stations stations) {
    return stations.shape() == Stations.Shape.DISK ? StationIndex.DISK : 1.4143;
  }

  /** Returns roughly the range that a station needs to reach a point. */
  public static double distance(Stations stations, int station, Points points, int point) {
    Points positions = stations.positions();
    return stations.shape() == Stations.Shape.DISK
        ? Distances.between(positions, station, points, point)
        : Math.max(
            Math.abs(positions.x(station) - points.x(point)),
            Math.abs(positions.y(station) - points.y(point)));
  }

  /** Returns the least range, in whole centimetres, with which a station reaches a point. */
  public static BigDecimal rangeNeeded(Stations stations, int station, Points points, int point) {
    Points positions = stations.positions();
    return stations.shape() == Stations.Shape.DISK
        ? Distances.roundedUp(positions, station, points, point, 2)
        : gap(positions.xs(), station, points.xs(), point)
            .max(gap(positions.ys(), station, points.ys(), point))
            .setScale(2, RoundingMode.CEILING);
  }

  private static boolean within(
      Decimals from, int station, Decimals to, int point, Decimals ranges) {
    double excess = Math.abs(from.get(station) - to.get(point)) - ranges.get(station);
    double size = Math.abs(from.get(station)) + Math.abs(to.get(point)) + ranges.get(station);
    return Math.abs(excess) > 1e-15 * size
        ? excess < 0
        : gap(from, station, to, point).compareTo(ranges.exact(station)) <= 0;
  }

  private static BigDecimal gap(Decimals from, int a, Decimals to, int b) {
    return from.exact(a).subtract(to.exact(b)).abs();
  }
}
