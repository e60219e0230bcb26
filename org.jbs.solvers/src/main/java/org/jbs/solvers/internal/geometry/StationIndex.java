package org.jbs.solvers.internal.geometry;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/**
 * Finds the stations that reach a point, however unequal their ranges: a k-d tree that knows how
 * far each subtree reaches. Thread-safe.
 */
public final class StationIndex {
  /** The stretch of a range that is a disk's radius, which only allows for rounding. */
  public static final double DISK = 1 + 1e-12;

  /** Boxes are a little too large; without this slack, coincident stations would all be visited. */
  private static final double TIE = 1 - 1e-7;

  /** So few stations are quicker to look at than their boxes. */
  private static final int FEW = 8;

  private final Points stations;
  private final Decimals ranges;
  private final BoxTree tree;
  private final int[] places;
  private final int[] unlimited;

  // By place in the tree.
  private final int[] stationAt;
  private final double[] xs;
  private final double[] ys;
  private final double[] radii;
  private final double[] widest;

  /** Indexes all stations, each of which reaches a disk. */
  public StationIndex(Points stations, Decimals ranges) {
    this(
        stations,
        ranges,
        IntStream.range(0, stations.size()).toArray(),
        new BoxTree(stations),
        DISK);
  }

  private StationIndex(
      Points stations, Decimals ranges, int[] members, BoxTree tree, double stretch) {
    this.stations = stations;
    this.ranges = ranges;
    this.tree = tree;
    places = new int[members.length];
    stationAt = new int[members.length];
    xs = new double[members.length];
    ys = new double[members.length];
    radii = new double[members.length];
    for (int place = 0; place < members.length; place++) {
      int station = members[tree.point(place)];
      places[tree.point(place)] = place;
      stationAt[place] = station;
      xs[place] = stations.x(station);
      ys[place] = stations.y(station);
      radii[place] = ranges.get(station) * stretch;
    }
    widest = new double[members.length];
    widen(0, members.length);
    // Shuffled, a search for a station on one side of a point ends after a few tries.
    unlimited =
        IntArrays.shuffle(
            Arrays.stream(members).filter(ranges::isUnlimited).toArray(), new Random(0));
  }

  /**
   * Indexes some stations. The points of the {@link #tree} are positions among these members.
   *
   * @param stretch at least the ratio of a distance to the range that it takes, for {@link
   *     #anyNear} and {@link #mayReach}; more than {@link #DISK} where stations reach squares
   */
  public static StationIndex ofSome(
      Points stations, Decimals ranges, int[] members, double stretch) {
    Points positions =
        Points.inPlane(
            Points.numbered("", members.length),
            stations.xs().select(members),
            stations.ys().select(members));
    return new StationIndex(stations, ranges, members, new BoxTree(positions), stretch);
  }

  public BoxTree tree() {
    return tree;
  }

  /** Returns the place in the tree of one of its points. */
  public int place(int member) {
    return places[member];
  }

  /** Returns the station at each place, in an array that must not be changed. */
  public int[] stations() {
    return stationAt;
  }

  public int unlimitedCount() {
    return unlimited.length;
  }

  /** Tells whether a subtree may hold a station that reaches a point from at most this far. */
  public boolean mayReach(int root, double x, double y, double limit) {
    double radius = widest[root] < limit ? widest[root] : limit;
    return tree.nearSquared(root, x, y) <= radius * radius;
  }

  /**
   * Visits the places that may reach a point from at most this far, until one passes the test. The
   * caller decides the boundary.
   */
  public boolean anyNear(double x, double y, double limit, IntPredicate test) {
    return anyNear(0, stationAt.length, x, y, limit, test);
  }

  private boolean anyNear(int from, int to, double x, double y, double limit, IntPredicate test) {
    int root = BoxTree.root(from, to);
    return from < to
        && mayReach(root, x, y, limit)
        && ((isNear(root, x, y) && test.test(root))
            || anyNear(from, root, x, y, limit, test)
            || anyNear(root + 1, to, x, y, limit, test));
  }

  /** Visits exactly the stations whose disks hold a point, until one passes the test. */
  public boolean anyReaching(Points points, int point, IntPredicate test) {
    for (int station : unlimited) {
      if (test.test(station)) {
        return true;
      }
    }
    IntPredicate passes =
        station ->
            !ranges.isUnlimited(station)
                && Distances.reaches(stations, ranges, station, points, point)
                && test.test(station);
    return unlimited.length < stationAt.length
        && anyInOrder(0, stationAt.length, points.x(point), points.y(point), passes);
  }

  private boolean anyInOrder(int from, int to, double x, double y, IntPredicate test) {
    if (to - from <= FEW) {
      for (int place = from; place < to; place++) {
        if (isNear(place, x, y) && test.test(stationAt[place])) {
          return true;
        }
      }
      return false;
    }
    int root = BoxTree.root(from, to);
    return mayReach(root, x, y, Double.POSITIVE_INFINITY)
        && (anyInOrder(from, root, x, y, test)
            || anyInOrder(root, root + 1, x, y, test)
            || anyInOrder(root + 1, to, x, y, test));
  }

  /**
   * Returns this many stations whose disks hold a point, or all if there are fewer, the nearest
   * first. Near ties are broken either way.
   */
  public int[] nearestReaching(Points points, int point, int count) {
    Query query = new Query(points, point, Math.min(count, tree.size()));
    query.visit(0, tree.size());
    return query.size == query.found.length ? query.found : Arrays.copyOf(query.found, query.size);
  }

  private boolean isNear(int place, double x, double y) {
    double dx = xs[place] - x;
    double dy = ys[place] - y;
    double radius = radii[place] + 1e-14 * (Math.abs(x) + Math.abs(y));
    return dx * dx + dy * dy <= radius * radius;
  }

  private double widen(int from, int to) {
    if (from == to) {
      return 0;
    }
    int root = BoxTree.root(from, to);
    widest[root] = Math.max(radii[root], Math.max(widen(from, root), widen(root + 1, to)));
    return widest[root];
  }

  private final class Query {
    private final Points points;
    private final int point;
    private final double x;
    private final double y;
    private final int[] found;
    private final double[] squares;
    private int size;
    private double horizon = Double.POSITIVE_INFINITY;

    Query(Points points, int point, int count) {
      this.points = points;
      this.point = point;
      x = points.x(point);
      y = points.y(point);
      found = new int[count];
      squares = new double[count];
    }

    void visit(int from, int to) {
      if (from == to) {
        return;
      }
      int root = BoxTree.root(from, to);
      consider(stationAt[root]);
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
      return near > widest[root] * widest[root] ? Double.POSITIVE_INFINITY : near;
    }

    private void consider(int station) {
      double square = Distances.squared(stations, station, points, point);
      if ((size == found.length && square >= squares[size - 1])
          || !Distances.reaches(stations, ranges, station, points, point)) {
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
