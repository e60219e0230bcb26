package org.jbs.solvers;

import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.internal.NumberedNames;

/** Named points in metres, on a line or in the plane. Immutable. */
public final class Points {
  private final List<String> names;
  private final Decimals xs;
  private final Decimals ys;
  private final boolean onLine;

  private Points(List<String> names, Decimals xs, Decimals ys, boolean onLine) {
    if (names.size() != xs.size() || xs.size() != ys.size()) {
      throw new IllegalArgumentException(
          names.size() + " names for " + xs.size() + " x and " + ys.size() + " y values");
    }
    this.names = NumberedNames.copyOf(names);
    this.xs = xs;
    this.ys = ys;
    this.onLine = onLine;
  }

  /**
   * Returns points with one coordinate. Names should differ, as results refer to points by them.
   */
  public static Points onLine(List<String> names, Decimals xs) {
    return new Points(names, xs, Decimals.filled(xs.size(), 0), true);
  }

  /** Returns points with two coordinates, which count as plane even if they lie in a row. */
  public static Points inPlane(List<String> names, Decimals xs, Decimals ys) {
    return new Points(names, xs, ys, false);
  }

  /** Returns names such as u1, u2, and so on, without storing them. */
  public static List<String> numbered(String prefix, int count) {
    return new NumberedNames(prefix, count);
  }

  public int size() {
    return xs.size();
  }

  /** Tells whether the points were given on a line; their y is then zero. */
  public boolean isOnLine() {
    return onLine;
  }

  public List<String> names() {
    return names;
  }

  public String name(int point) {
    return names.get(point);
  }

  /** Returns the nearest double; {@link #xs} has the exact value. */
  public double x(int point) {
    return xs.get(point);
  }

  /** Returns the nearest double; {@link #ys} has the exact value. */
  public double y(int point) {
    return ys.get(point);
  }

  public Decimals xs() {
    return xs;
  }

  public Decimals ys() {
    return ys;
  }

  /** Returns the points at the given indices, in that order. */
  public Points select(int[] indices) {
    return new Points(
        Arrays.stream(indices).mapToObj(names::get).toList(),
        xs.select(indices),
        ys.select(indices),
        onLine);
  }
}
