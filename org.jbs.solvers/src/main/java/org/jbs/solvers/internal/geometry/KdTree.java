package org.jbs.solvers.internal.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;

/**
 * A static k-d tree in flat arrays. Thread-safe.
 *
 * <p>It works in doubles and only finds candidates: decide boundaries with {@link Distances}.
 */
public final class KdTree {
  private static final int LEAF = 8;

  private final int[] ids;
  private final double[] xs;
  private final double[] ys;
  private final boolean[] splitsOnY;
  private final double magnitude;

  public KdTree(Points points) {
    ids = IntStream.range(0, points.size()).toArray();
    xs = Arrays.stream(ids).mapToDouble(points::x).toArray();
    ys = Arrays.stream(ids).mapToDouble(points::y).toArray();
    splitsOnY = new boolean[ids.length];
    magnitude =
        Arrays.stream(ids)
            .mapToDouble(point -> Math.abs(xs[point]) + Math.abs(ys[point]))
            .max()
            .orElse(0);
    build(0, ids.length);
  }

  /** Returns the points in an order that keeps neighbours close, for locality in memory. */
  public int[] spatialOrder() {
    return ids.clone();
  }

  /** Visits every point truly within the radius, and perhaps some a rounding error beyond it. */
  public void forEachNear(double x, double y, double radius, IntConsumer visitor) {
    anyNear(
        x,
        y,
        radius,
        point -> {
          visitor.accept(point);
          return false;
        });
  }

  /** Visits the same points as {@link #forEachNear} until one passes the test. */
  public boolean anyNear(double x, double y, double radius, IntPredicate test) {
    double padded = radius + 1e-14 * (radius + magnitude + Math.abs(x) + Math.abs(y));
    return anyNear(0, ids.length, x, y, padded, test);
  }

  private boolean anyNear(int from, int to, double x, double y, double radius, IntPredicate test) {
    if (to - from <= LEAF) {
      for (int place = from; place < to; place++) {
        if (squared(place, x, y) <= radius * radius && test.test(ids[place])) {
          return true;
        }
      }
      return false;
    }
    int middle = (from + to) >>> 1;
    double offset = splitsOnY[middle] ? y - ys[middle] : x - xs[middle];
    return (offset <= radius && anyNear(from, middle, x, y, radius, test))
        || anyNear(middle, middle + 1, x, y, radius, test)
        || (-offset <= radius && anyNear(middle + 1, to, x, y, radius, test));
  }

  /** Returns up to this many nearest points, the nearest first. Meant for small counts. */
  public int[] nearest(double x, double y, int count) {
    int[] found = new int[Math.min(count, ids.length)];
    if (found.length > 0) {
      double[] squares = new double[found.length];
      Arrays.fill(squares, Double.POSITIVE_INFINITY);
      nearest(0, ids.length, x, y, found, squares);
    }
    return found;
  }

  private void nearest(int from, int to, double x, double y, int[] found, double[] squares) {
    int last = found.length - 1;
    if (to - from <= LEAF) {
      for (int place = from; place < to; place++) {
        double square = squared(place, x, y);
        if (square < squares[last]) {
          int rank = last;
          for (; rank > 0 && squares[rank - 1] > square; rank--) {
            squares[rank] = squares[rank - 1];
            found[rank] = found[rank - 1];
          }
          squares[rank] = square;
          found[rank] = ids[place];
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double offset = splitsOnY[middle] ? y - ys[middle] : x - xs[middle];
    nearest(offset < 0 ? from : middle + 1, offset < 0 ? middle : to, x, y, found, squares);
    if (offset * offset < squares[last]) {
      nearest(middle, middle + 1, x, y, found, squares);
      nearest(offset < 0 ? middle + 1 : from, offset < 0 ? to : middle, x, y, found, squares);
    }
  }

  private double squared(int place, double x, double y) {
    double dx = xs[place] - x;
    double dy = ys[place] - y;
    return dx * dx + dy * dy;
  }

  private void build(int from, int to) {
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      splitsOnY[middle] = extent(ys, from, to) > extent(xs, from, to);
      select(splitsOnY[middle] ? ys : xs, from, to - 1, middle);
      build(from, middle);
      build(middle + 1, to);
    }
  }

  private static double extent(double[] values, int from, int to) {
    double least = values[from];
    double most = least;
    for (int place = from + 1; place < to; place++) {
      least = values[place] < least ? values[place] : least;
      most = values[place] > most ? values[place] : most;
    }
    return most - least;
  }

  /** Hoare's selection: puts the key of the given rank in its place. */
  private void select(double[] keys, int first, int last, int rank) {
    int low = first;
    int high = last;
    while (low < high) {
      double pivot = keys[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
  }

  private void swap(int a, int b) {
    int id = ids[a];
    ids[a] = ids[b];
    ids[b] = id;
    double x = xs[a];
    xs[a] = xs[b];
    xs[b] = x;
    double y = ys[a];
    ys[a] = ys[b];
    ys[b] = y;
  }
}
