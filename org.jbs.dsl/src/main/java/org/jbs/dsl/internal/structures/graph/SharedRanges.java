package org.jbs.dsl.internal.structures.graph;

import java.util.stream.IntStream;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.BoxTree;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;

/**
 * Joins the stations that have a user in range of both or, if there are no users, a point.
 *
 * <p>It goes by pairs of overlapping ranges and searches each for one user, as going by users would
 * meet a pair once for every user that it shares.
 */
final class SharedRanges {
  /** Relative to the coordinates, far more than doubles can be off. */
  private static final double ROUNDING = 1e-12;

  private final Points stations;
  private final Decimals ranges;
  private final Points users;
  private final BoxTree userTree;

  /** The user that the last pair shared, who is the first guess for the next. */
  private int witness;

  SharedRanges(ResolvedNetwork network) {
    stations = network.stations();
    ranges = network.ranges();
    users = network.users();
    userTree = new BoxTree(users);
  }

  void join(StationPairs pairs) {
    int[] serving =
        IntStream.range(0, stations.size())
            .filter(station -> users.size() == 0 || shareUser(station, station))
            .toArray();
    KdTree tree = new KdTree(stations.select(serving));
    for (int rank : tree.spatialOrder()) {
      if (pairs.isOver()) {
        return;
      }
      int station = serving[rank];
      // A pair is met from its longer range, so one long range does not widen every search.
      tree.forEachNear(
          stations.x(station),
          stations.y(station),
          2 * ranges.get(station),
          near -> {
            int other = serving[near];
            int order = Double.compare(ranges.get(other), ranges.get(station));
            if ((order < 0 || (order == 0 && other < station))
                && overlap(station, other)
                && (users.size() == 0 || shareUser(station, other))) {
              pairs.add(station, other);
            }
          });
    }
  }

  private boolean overlap(int station, int other) {
    double reach = ranges.get(station) + ranges.get(other);
    if (Double.isInfinite(reach)) {
      return true;
    }
    double gap = Distances.squared(stations, station, stations, other) - reach * reach;
    double doubt = Distances.error(stations, station, stations, other) + ROUNDING * reach * reach;
    if (Math.abs(gap) > doubt) {
      return gap < 0;
    }
    return Distances.exactSquared(stations, station, stations, other)
            .compareTo(ranges.exact(station).add(ranges.exact(other)).pow(2))
        <= 0;
  }

  private boolean shareUser(int station, int other) {
    return bothReach(station, other, witness) || search(station, other, 0, users.size());
  }

  private boolean search(int station, int other, int from, int to) {
    int root = BoxTree.root(from, to);
    if (from == to || !mayReach(station, root) || !mayReach(other, root)) {
      return false;
    }
    if (bothReach(station, other, userTree.point(root))) {
      witness = userTree.point(root);
      return true;
    }
    return search(station, other, from, root) || search(station, other, root + 1, to);
  }

  private boolean mayReach(int station, int root) {
    double range = ranges.get(station) * (1 + ROUNDING);
    return userTree.nearSquared(root, stations.x(station), stations.y(station)) <= range * range;
  }

  private boolean bothReach(int station, int other, int user) {
    return Distances.reaches(stations, ranges, station, users, user)
        && Distances.reaches(stations, ranges, other, users, user);
  }
}
