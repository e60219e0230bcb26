package org.jbs.solvers.internal.geometry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/** Compares distances exactly: in doubles where their error cannot matter, else in decimals. */
public final class Distances {
  private static final double ROUNDING = 1e-15;

  private Distances() {}

  /** Returns the squared distance in doubles; it is within {@link #error} of the true one. */
  public static double squared(Points from, int a, Points to, int b) {
    double dx = from.x(a) - to.x(b);
    double dy = from.y(a) - to.y(b);
    return dx * dx + dy * dy;
  }

  public static double between(Points from, int a, Points to, int b) {
    return Math.sqrt(squared(from, a, to, b));
  }

  /** Bounds the error of {@link #squared}. */
  public static double error(Points from, int a, Points to, int b) {
    double size = Math.abs(from.x(a)) + Math.abs(to.x(b)) + Math.abs(from.y(a)) + Math.abs(to.y(b));
    double span = Math.abs(from.x(a) - to.x(b)) + Math.abs(from.y(a) - to.y(b));
    return ROUNDING * size * (span + ROUNDING * size) + Double.MIN_NORMAL;
  }

  public static BigDecimal exactSquared(Points from, int a, Points to, int b) {
    BigDecimal dx = from.xs().exact(a).subtract(to.xs().exact(b));
    BigDecimal dy = from.ys().exact(a).subtract(to.ys().exact(b));
    return dx.multiply(dx).add(dy.multiply(dy));
  }

  /** Compares the distances from one centre to two points. */
  public static int compare(Points centres, int centre, Points points, int a, int b) {
    double gap = squared(centres, centre, points, a) - squared(centres, centre, points, b);
    if (Math.abs(gap) > error(centres, centre, points, a) + error(centres, centre, points, b)) {
      return gap < 0 ? -1 : 1;
    }
    return a == b || (isSame(points.xs(), a, b) && isSame(points.ys(), a, b))
        ? 0
        : exactSquared(centres, centre, points, a)
            .compareTo(exactSquared(centres, centre, points, b));
  }

  /**
   * Compares a distance with one of a column of lengths, which may be unlimited but not negative.
   */
  public static int compareWith(Points from, int a, Points to, int b, Decimals lengths, int index) {
    if (lengths.isUnlimited(index)) {
      return -1;
    }
    double limit = lengths.get(index) * lengths.get(index);
    double gap = squared(from, a, to, b) - limit;
    if (Math.abs(gap) > error(from, a, to, b) + ROUNDING * limit) {
      return gap < 0 ? -1 : 1;
    }
    return exactSquared(from, a, to, b).compareTo(lengths.exact(index).pow(2));
  }

  /** Tells whether a point lies within a station's range, the boundary included. */
  public static boolean reaches(
      Points stations, Decimals ranges, int station, Points points, int point) {
    return compareWith(stations, station, points, point, ranges, station) <= 0;
  }

  /** Returns the least length with this many decimal places that is at least the distance. */
  public static BigDecimal roundedUp(Points from, int a, Points to, int b, int places) {
    BigInteger squared =
        exactSquared(from, a, to, b)
            .movePointRight(2 * places)
            .setScale(0, RoundingMode.CEILING)
            .toBigInteger();
    BigInteger root = squared.sqrt();
    return new BigDecimal(root.pow(2).equals(squared) ? root : root.add(BigInteger.ONE), places);
  }

  private static boolean isSame(Decimals column, int a, int b) {
    return column.get(a) == column.get(b) && !column.isLong(a) && !column.isLong(b);
  }
}
