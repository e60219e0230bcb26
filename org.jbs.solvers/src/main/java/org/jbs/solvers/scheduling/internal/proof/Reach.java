package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.scheduling.SchedulingInstance;

/** Lists every station that has a user in range; a proof may leave none out. Thread-safe. */
final class Reach {
  /** Stations whose ranges are within a factor of two, so that one query radius suits them all. */
  private record Tier(int[] stations, KdTree tree, double range) {}

  private final SchedulingInstance instance;
  private final KdTree all;
  private final int[] unlimited;
  private final List<Tier> tiers = new ArrayList<>();

  Reach(SchedulingInstance instance) {
    this.instance = instance;
    Points stations = instance.stations();
    Decimals ranges = instance.ranges();
    all = new KdTree(stations);
    // Shuffled, a search for a station on one side of a user ends after a few tries.
    unlimited =
        IntArrays.shuffle(
            IntStream.range(0, stations.size()).filter(ranges::isUnlimited).toArray(),
            new Random(0));
    Map<Integer, IntArrayList> byMagnitude = new TreeMap<>(Comparator.reverseOrder());
    for (int station = 0; station < stations.size(); station++) {
      if (!ranges.isUnlimited(station)) {
        byMagnitude
            .computeIfAbsent(Math.getExponent(ranges.get(station)), key -> new IntArrayList())
            .add(station);
      }
    }
    for (IntArrayList tier : byMagnitude.values()) {
      int[] members = tier.toIntArray();
      KdTree tree = members.length == stations.size() ? all : new KdTree(stations.select(members));
      tiers.add(
          new Tier(members, tree, Arrays.stream(members).mapToDouble(ranges::get).max().orElse(0)));
    }
  }

  boolean reaches(int station, int user) {
    return Distances.reaches(
        instance.stations(), instance.ranges(), station, instance.users(), user);
  }

  /** Visits the stations that may serve the need until one passes the test. */
  boolean any(Need need, IntPredicate test) {
    return need.isPinned() ? test.test(need.station()) : any(need.user(), test);
  }

  /** Visits the stations that reach the user until one passes the test. */
  boolean any(int user, IntPredicate test) {
    for (int station : unlimited) {
      if (test.test(station)) {
        return true;
      }
    }
    double x = instance.users().x(user);
    double y = instance.users().y(user);
    for (Tier tier : tiers) {
      int[] members = tier.stations();
      IntPredicate passes = place -> reaches(members[place], user) && test.test(members[place]);
      if (tier.tree().anyNear(x, y, tier.range(), passes)) {
        return true;
      }
    }
    return false;
  }

  /** Returns all stations that may serve the need, in no particular order. */
  int[] of(Need need) {
    IntArrayList found = new IntArrayList();
    any(need, station -> !found.add(station));
    return found.toIntArray();
  }

  /** Returns those of the nearest few stations that may serve the need, the nearest first. */
  int[] likely(Need need, int count) {
    int user = need.user();
    return need.isPinned()
        ? new int[] {need.station()}
        : Arrays.stream(nearest(instance.users().x(user), instance.users().y(user), count))
            .filter(station -> reaches(station, user))
            .toArray();
  }

  /** Returns the nearest stations, whatever their ranges. */
  int[] nearest(double x, double y, int count) {
    return all.nearest(x, y, count);
  }

  int unlimitedCount() {
    return unlimited.length;
  }
}
