package org.jbs.solvers.internal.geometry;

import org.jbs.solvers.Points;

/**
 * Points in k-d order with the bounding box of each subtree, for searches that prune by data of
 * their own. Thread-safe.
 *
 * <p>A subtree is a range of places. Its root is the {@link #root middle} place, and its children
 * are the ranges on either side. Distances to boxes allow for the rounding of the coordinates.
 */
public final class BoxTree {
  private static final double ROUNDING = 1e-15;

  private final KdTree order;
  private final int[] points;
  private final double[] boxes;

  public BoxTree(Points members) {
    order = new KdTree(members);
    points = order.spatialOrder();
    boxes = new double[4 * points.length];
    if (points.length > 0) {
      enclose(members, 0, points.length);
    }
  }

  /** Returns the place that stands for the subtree from one place up to another, exclusive. */
  public static int root(int from, int to) {
    return (from + to) >>> 1;
  }

  public int size() {
    return points.length;
  }

  public int point(int place) {
    return points[place];
  }

  /** Returns up to this many nearest points, as {@link KdTree#nearest} does. */
  public int[] nearest(double x, double y, int count) {
    return order.nearest(x, y, count);
  }

  /** Returns at most the squared distance to any point of a subtree. */
  public double nearSquared(int root, double x, double y) {
    double dx = gap(boxes[4 * root] - x, x - boxes[4 * root + 1], x);
    double dy = gap(boxes[4 * root + 2] - y, y - boxes[4 * root + 3], y);
    return dx * dx + dy * dy;
  }

  /** Returns at least the squared distance to any point of a subtree. */
  public double farSquared(int root, double x, double y) {
    double dx = Math.max(x - boxes[4 * root], boxes[4 * root + 1] - x) + ROUNDING * Math.abs(x);
    double dy = Math.max(y - boxes[4 * root + 2], boxes[4 * root + 3] - y) + ROUNDING * Math.abs(y);
    return dx * dx + dy * dy;
  }

  private static double gap(double below, double above, double coordinate) {
    double gap = (below > above ? below : above) - ROUNDING * Math.abs(coordinate);
    return gap > 0 ? gap : 0;
  }

  private int enclose(Points members, int from, int to) {
    int root = root(from, to);
    double x = members.x(points[root]);
    double y = members.y(points[root]);
    boxes[4 * root] = x - ROUNDING * Math.abs(x);
    boxes[4 * root + 1] = x + ROUNDING * Math.abs(x);
    boxes[4 * root + 2] = y - ROUNDING * Math.abs(y);
    boxes[4 * root + 3] = y + ROUNDING * Math.abs(y);
    if (from < root) {
      widen(root, enclose(members, from, root));
    }
    if (root + 1 < to) {
      widen(root, enclose(members, root + 1, to));
    }
    return root;
  }

  private void widen(int root, int child) {
    for (int side = 0; side < 4; side += 2) {
      boxes[4 * root + side] = Math.min(boxes[4 * root + side], boxes[4 * child + side]);
      boxes[4 * root + side + 1] =
          Math.max(boxes[4 * root + side + 1], boxes[4 * child + side + 1]);
    }
  }
}
