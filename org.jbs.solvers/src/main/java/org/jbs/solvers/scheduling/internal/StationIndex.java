package org.jbs.solvers.scheduling.internal;

import java.util.Arrays;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.BoxTree;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Finds the nearest stations that have a user in range, however unequal the ranges. Thread-safe.
 */
public final class StationIndex {
  /** Boxes are a little too large; without this slack, coincident stations would all be visited. */
  private static final double TIE = 1 - 1e-7;

  private final SchedulingInstance instance;
  private final Points stations;
  private final Points users;
  private final BoxTree tree;
  private final int[] places;
  private final double[] longestSquared;

  public StationIndex(SchedulingInstance instance) {
    this.instance = instance;
    stations = instance.stations();
    users = instance.users();
    tree = new BoxTree(stations);
    longestSquared = new double[tree.size()];
    gatherRanges(0, tree.size());
    places = new int[tree.size()];
    for (int place = 0; place < places.length; place++) {
      places[tree.point(place)] = place;
    }
  }

  public BoxTree tree() {
    return tree;
  }

  /** Returns a station's place in the tree. */
  public int place(int station) {
    return places[station];
  }

  /**
   * Returns this many stations that reach the user, or all if there are fewer, the nearest first.
   * Near ties are broken either way.
   */
  public int[] nearest(int user, int count) {
    Query query = new Query(user, Math.min(count, tree.size()));
    query.visit(0, tree.size());
    return query.size == query.found.length ? query.found : Arrays.copyOf(query.found, query.size);
  }

  private double gatherRanges(int from, int to) {
    if (from == to) {
      return 0;
    }
    int root = BoxTree.root(from, to);
    double range = instance.ranges().get(tree.point(root));
    longestSquared[root] =
        Math.max(
            range * range / TIE, Math.max(gatherRanges(from, root), gatherRanges(root + 1, to)));
    return longestSquared[root];
  }

  private final class Query {
    private final int user;
    private final double x;
    private final double y;
    private final int[] found;
    private final double[] squares;
    private int size;
    private double horizon = Double.POSITIVE_INFINITY;

    Query(int user, int count) {
      this.user = user;
      x = users.x(user);
      y = users.y(user);
      found = new int[count];
      squares = new double[count];
    }

    void visit(int from, int to) {
      if (from == to) {
        return;
      }
      int root = BoxTree.root(from, to);
      consider(tree.point(root));
      double left = distance(from, root);
      double right = distance(root + 1, to);
      if (left <= right && left < horizon) {
        visit(from, root);
      }
      if (right < horizon) {
        visit(root + 1, to);
      }
      if (left > right && left < horizon) {
        visit(from, root);
      }
    }

    private double distance(int from, int to) {
      if (from == to) {
        return Double.POSITIVE_INFINITY;
      }
      int root = BoxTree.root(from, to);
      double near = tree.nearSquared(root, x, y);
      return near > longestSquared[root] ? Double.POSITIVE_INFINITY : near;
    }

    private void consider(int station) {
      double square = Distances.squared(stations, station, users, user);
      if ((size == found.length && square >= squares[size - 1])
          || !Distances.reaches(stations, instance.ranges(), station, users, user)) {
        return;
      }
      int rank = size < found.length ? size++ : size - 1;
      for (; rank > 0 && squares[rank - 1] > square; rank--) {
        squares[rank] = squares[rank - 1];
        found[rank] = found[rank - 1];
      }
      squares[rank] = square;
      found[rank] = station;
      if (size == found.length) {
        horizon = squares[size - 1] * TIE;
      }
    }
  }
}
