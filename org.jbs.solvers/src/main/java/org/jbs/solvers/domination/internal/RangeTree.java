package org.jbs.solvers.domination.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.internal.geometry.BoxTree;

/** Some stations, numbered by their place in a k-d tree that knows how far each subtree reaches. */
final class RangeTree {
  private final BoxTree boxes;
  private final int[] stationAt;
  private final double[] xs;
  private final double[] ys;
  private final double[] radii;
  private final double[] widest;

  RangeTree(Stations stations, int[] members) {
    Points positions = stations.positions();
    boxes =
        new BoxTree(
            Points.inPlane(
                Points.numbered("", members.length),
                positions.xs().select(members),
                positions.ys().select(members)));
    stationAt =
        IntStream.range(0, members.length).map(place -> members[boxes.point(place)]).toArray();
    xs = Arrays.stream(stationAt).mapToDouble(positions::x).toArray();
    ys = Arrays.stream(stationAt).mapToDouble(positions::y).toArray();
    radii =
        Arrays.stream(stationAt).mapToDouble(station -> Reach.radius(stations, station)).toArray();
    widest = new double[members.length];
    widen(0, members.length);
  }

  private double widen(int from, int to) {
    if (from == to) {
      return 0;
    }
    int root = BoxTree.root(from, to);
    widest[root] = Math.max(radii[root], Math.max(widen(from, root), widen(root + 1, to)));
    return widest[root];
  }

  BoxTree boxes() {
    return boxes;
  }

  int[] stations() {
    return stationAt;
  }

  /** Tells whether a subtree may hold a station that reaches a point from at most this far. */
  boolean mayReach(int root, double x, double y, double limit) {
    double radius = widest[root] < limit ? widest[root] : limit;
    return boxes.nearSquared(root, x, y) <= radius * radius;
  }

  /** Visits the places that may reach a point from at most this far, until one passes the test. */
  boolean anyReaching(double x, double y, double limit, IntPredicate test) {
    return anyReaching(0, stationAt.length, x, y, limit, test);
  }

  private boolean anyReaching(
      int from, int to, double x, double y, double limit, IntPredicate test) {
    int root = BoxTree.root(from, to);
    if (from == to || !mayReach(root, x, y, limit)) {
      return false;
    }
    double dx = xs[root] - x;
    double dy = ys[root] - y;
    double radius = radii[root] + 1e-14 * (Math.abs(x) + Math.abs(y));
    return (dx * dx + dy * dy <= radius * radius && test.test(root))
        || anyReaching(from, root, x, y, limit, test)
        || anyReaching(root + 1, to, x, y, limit, test);
  }
}
