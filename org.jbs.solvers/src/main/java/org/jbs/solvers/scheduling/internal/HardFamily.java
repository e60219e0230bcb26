package org.jbs.solvers.scheduling.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * The instances with which Erlebach et al., Joint Base Station Scheduling, show the limits of their
 * methods. The paper draws them without coordinates; these are exact decimals, in metres.
 */
public enum HardFamily {
  /**
   * Figure 3.8: n users on a circle round one station, each with a station of its own a little
   * further out. One round is enough, but smallest disk first takes n.
   */
  CIRCLE(2916) {
    @Override
    void place(int users, Layout layout) {
      List<long[]> circle = latticeCircle();
      layout.station(0, 0);
      for (int user = 0; user < users; user++) {
        long[] point = circle.get(user * circle.size() / users);
        layout.user(point[0] / 1e5, point[1] / 1e5);
        layout.station(21 * point[0] / 1e6, 21 * point[1] / 1e6);
      }
    }
  },

  /**
   * Figure 3.9: a binomial tree of depth d, with 2^d stations and a user on each edge, in general
   * position. Two rounds are enough, but the greedy rules take d.
   */
  TREE(14) {
    @Override
    void place(int depth, Layout layout) {
      // A user lies this far below its parent, twice the tree's width, and thrice as far above its
      // own station. The shift by a hundredth keeps users off each other's circles.
      double drop = StrictMath.pow(3, depth);
      layout.station(0, 0);
      for (int node = 1; node < 1 << depth; node++) {
        double x = Long.parseLong(Integer.toBinaryString(node), 3);
        double y = -4 * drop * Integer.bitCount(node);
        layout.station(x, y);
        layout.user(x + 0.01, y + 3 * drop);
      }
    }
  },

  /**
   * Figure 2.6: a user between two stations, with a copy of the level below under the tail of each
   * of its arrows. With n levels it needs n rounds, while the linear program gives (n + 1) / 2.
   */
  LP_GAP(14) {
    @Override
    void place(int levels, Layout layout) {
      nest(0, 10 * StrictMath.pow(5, levels - 1), levels, layout);
    }
  },

  /**
   * Figure 2.7: two stations with n users on either side. Only opposite users can share a round, so
   * there are 2^n largest cliques, and n rounds.
   */
  CLIQUES(1_000_000) {
    @Override
    void place(int pairs, Layout layout) {
      layout.station(-50, 0);
      layout.station(50, 0);
      for (int pair = 1; pair <= pairs; pair++) {
        layout.user(-50 - 100.0 * pair, 0);
        layout.user(50 + 100.0 * pair, 0);
      }
    }
  };

  private final int largest;

  HardFamily(int largest) {
    this.largest = largest;
  }

  abstract void place(int size, Layout layout);

  /** Returns the largest size; the smallest is 1. */
  public int largest() {
    return largest;
  }

  public SchedulingInstance instance(int size) {
    if (size < 1 || size > largest) {
      throw new IllegalArgumentException("the size must be from 1 to " + largest + ", not " + size);
    }
    Layout layout = new Layout();
    place(size, layout);
    return SchedulingInstance.of(points("s", layout.stations), points("u", layout.users));
  }

  private Points points(String prefix, DoubleArrayList coordinates) {
    Decimals.Builder xs = Decimals.builder();
    Decimals.Builder ys = Decimals.builder();
    for (int at = 0; at < coordinates.size(); at += 2) {
      xs.add(coordinates.getDouble(at));
      ys.add(coordinates.getDouble(at + 1));
    }
    List<String> names = Points.numbered(prefix, xs.size());
    return this == CIRCLE || this == TREE
        ? Points.inPlane(names, xs.build(), ys.build())
        : Points.onLine(names, xs.build());
  }

  private static void nest(double centre, double reach, int levels, Layout layout) {
    if (levels > 0) {
      nest(centre - 1.5 * reach, reach / 5, levels - 1, layout);
      layout.station(centre - reach, 0);
      layout.user(centre, 0);
      layout.station(centre + reach, 0);
      nest(centre + 1.5 * reach, reach / 5, levels - 1, layout);
    }
  }

  /**
   * Returns the whole points at distance 5 * 13 * 17 * 29 * 37 * 41 from the origin, by angle.
   * Sines and cosines would not do: a user must lie exactly on the circle to be blocked by all
   * others.
   */
  private static List<long[]> latticeCircle() {
    long[][] triples = {
      {3, 4, 5}, {5, 12, 13}, {15, 8, 17}, {21, 20, 29}, {35, 12, 37}, {9, 40, 41}
    };
    List<long[]> points =
        List.of(new long[] {1, 0}, new long[] {0, 1}, new long[] {-1, 0}, new long[] {0, -1});
    for (long[] triple : triples) {
      List<long[]> turned = new ArrayList<>();
      for (long[] point : points) {
        turned.add(times(point, triple[2], 0));
        turned.add(times(point, triple[0], triple[1]));
        turned.add(times(point, triple[0], -triple[1]));
      }
      points = turned;
    }
    return points.stream()
        .sorted(
            Comparator.comparingDouble(
                point -> -StrictMath.atan2((double) point[1], (double) point[0])))
        .toList();
  }

  private static long[] times(long[] point, long real, long imaginary) {
    return new long[] {
      point[0] * real - point[1] * imaginary, point[0] * imaginary + point[1] * real
    };
  }

  /** Coordinates as they are placed: x, y, x, y and so on. */
  static final class Layout {
    private final DoubleArrayList stations = new DoubleArrayList();
    private final DoubleArrayList users = new DoubleArrayList();

    void station(double x, double y) {
      stations.add(x);
      stations.add(y);
    }

    void user(double x, double y) {
      users.add(x);
      users.add(y);
    }
  }
}
