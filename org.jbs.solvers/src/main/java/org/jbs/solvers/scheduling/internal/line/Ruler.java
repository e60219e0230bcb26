package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.scheduling.InterferenceModel;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Ranks the positions of some users, and tells exactly which ranks a transmission blocks.
 *
 * <p>Under SINR it measures a disk that the transmission blocks all by itself, which serves for
 * bounds only. The threshold must then be at least 0 dB.
 */
final class Ruler {
  private static final double ROUNDING = 1e-14;
  private static final double LARGEST_SCALE = 1e6;

  private final Points stations;
  private final Points users;
  private final InterferenceModel.Disk disk;
  private final double scale;
  private final double margin;
  private final int[] order;
  private final int[] ranks;
  private final int[] userAt;
  private final double[] places;

  Ruler(SchedulingInstance instance, int[] someUsers) {
    stations = instance.stations();
    users = instance.users();
    disk = diskOf(instance.interference());
    scale = disk.scale().doubleValue();
    margin = disk.margin().doubleValue();
    order = leftToRight(users, someUsers);
    ranks = new int[users.size()];
    IntArrayList distinct = new IntArrayList();
    for (int user : order) {
      if (distinct.isEmpty() || compare(users, distinct.topInt(), users, user) != 0) {
        distinct.add(user);
      }
      ranks[user] = distinct.size() - 1;
    }
    userAt = distinct.toIntArray();
    places = Arrays.stream(userAt).mapToDouble(users::x).toArray();
  }

  /** Compares two positions exactly. */
  static int compare(Points these, int one, Points those, int other) {
    int order = Double.compare(these.x(one), those.x(other));
    return order == 0 && (these.xs().isLong(one) || those.xs().isLong(other))
        ? these.xs().exact(one).compareTo(those.xs().exact(other))
        : order;
  }

  static int[] leftToRight(Points points) {
    return leftToRight(points, IntStream.range(0, points.size()).toArray());
  }

  private static int[] leftToRight(Points points, int[] some) {
    int[] sorted = some.clone();
    IntArrays.stableSort(sorted, (one, other) -> compare(points, one, points, other));
    return sorted;
  }

  /** Returns the users from left to right; the array is not to be changed. */
  int[] order() {
    return order;
  }

  int rank(int user) {
    return ranks[user];
  }

  /** Returns the first rank that the station blocks by serving the user. */
  int leftEnd(int station, int user) {
    return end(station, user, -1);
  }

  /** Returns the last rank that the station blocks by serving the user. */
  int rightEnd(int station, int user) {
    return end(station, user, 1);
  }

  private int end(int station, int user, int side) {
    double centre = stations.x(station);
    double edge = centre + side * (scale * Math.abs(centre - users.x(user)) + margin);
    double error =
        ROUNDING * ((scale + 1) * (Math.abs(centre) + Math.abs(users.x(user))) + margin)
            + Double.MIN_NORMAL;
    // Steps outwards from the user, doubling the step while it is blocked and then halving it.
    int end = ranks[user];
    boolean growing = true;
    for (int step = 1; step > 0; step = growing ? 2 * step : step / 2) {
      int next = end + side * step;
      double beyond =
          next < 0 || next >= places.length
              ? Double.POSITIVE_INFINITY
              : side * (places[next] - edge);
      if (beyond < -error || (beyond <= error && blocksExactly(station, user, userAt[next]))) {
        end = next;
      } else {
        growing = false;
      }
    }
    return end;
  }

  private boolean blocksExactly(int station, int user, int other) {
    BigDecimal centre = stations.xs().exact(station);
    BigDecimal radius =
        users.xs().exact(user).subtract(centre).abs().multiply(disk.scale()).add(disk.margin());
    return users.xs().exact(other).subtract(centre).abs().compareTo(radius) <= 0;
  }

  private static InterferenceModel.Disk diskOf(InterferenceModel model) {
    if (model instanceof InterferenceModel.Sinr sinr) {
      double scale =
          StrictMath.pow(10, sinr.decibels().doubleValue() / (10 * sinr.exponent().doubleValue()));
      BigDecimal below =
          BigDecimal.valueOf(Math.min(scale, LARGEST_SCALE) * (1 - 1e-9))
              .setScale(9, RoundingMode.FLOOR);
      return new InterferenceModel.Disk(below.max(BigDecimal.ONE), BigDecimal.ZERO);
    }
    return (InterferenceModel.Disk) model;
  }
}
