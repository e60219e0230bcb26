package org.jbs.solvers.scheduling.internal.rounds;

import java.util.ArrayList;
import java.util.List;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.BoxTree;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * A round that is being filled. Each subtree of the stations knows a box around its transmissions,
 * so testing or adding one takes about logarithmic time, and emptying the round constant time.
 */
public final class OpenRound {
  /** A {@link #load} below this is truly below 1. */
  public static final double BEARABLE = 1 - 1e-8;

  private static final int IDLE = -1;
  private static final double ROUNDING = 1e-14;

  private final Points stations;
  private final Points users;
  private final Blocking blocking;
  private final Fading fading;
  private final BoxTree tree;
  private final StationIndex index;
  private final int[] userAt;
  private final int[] stamps;
  private final double[] boxes;

  /** Under SINR: each subtree sends as much as {@code senders} stations of its longest reach. */
  private final double[] longest;

  private final double[] senders;
  private final double[] box = new double[4];
  private final List<Transmission> members = new ArrayList<>();
  private int stamp = 1;

  public OpenRound(SchedulingInstance instance, StationIndex index) {
    stations = instance.stations();
    users = instance.users();
    blocking = new Blocking(instance);
    fading = new Fading(instance.interference());
    tree = index.tree();
    this.index = index;
    userAt = new int[tree.size()];
    stamps = new int[tree.size()];
    boxes = new double[4 * tree.size()];
    longest = new double[tree.size()];
    senders = new double[tree.size()];
  }

  /** Returns the transmissions in the order they were added. */
  public List<Transmission> members() {
    return List.copyOf(members);
  }

  public void clear() {
    members.clear();
    stamp++;
  }

  /** Adds a transmission from a station that is idle so far. */
  public void add(Transmission transmission) {
    members.add(transmission);
    enclose(transmission.station(), transmission.user());
    double reach = reach(transmission.station(), transmission.user());
    int place = index.place(transmission.station());
    int from = 0;
    int to = tree.size();
    while (true) {
      int root = BoxTree.root(from, to);
      absorb(root, reach);
      if (root == place) {
        userAt[root] = transmission.user();
        return;
      }
      from = place > root ? root + 1 : from;
      to = place < root ? root : to;
    }
  }

  /** Tells, exactly, whether a transmission conflicts with any one member. */
  public boolean conflicts(int station, int user) {
    enclose(station, user);
    return conflicts(station, user, 0, tree.size());
  }

  /**
   * Under SINR: bounds from above the part of what a user can bear that the others' transmissions
   * take.
   *
   * @param grain stations that together take less than this are estimated as one
   */
  public double load(int user, double grain) {
    return load(user, grain, 0, tree.size());
  }

  /** Under SINR: tells whether the user is sure to be served despite all the other members. */
  public boolean isAudible(int user) {
    return load(user, 0.05) < BEARABLE || load(user, 0.002) < BEARABLE;
  }

  private void enclose(int station, int user) {
    double x = stations.x(station);
    double y = stations.y(station);
    double radius =
        Math.max(blocking.radius(station, user), Distances.between(stations, station, users, user));
    radius += ROUNDING * (radius + Math.abs(x) + Math.abs(y));
    box[0] = x - radius;
    box[1] = x + radius;
    box[2] = y - radius;
    box[3] = y + radius;
  }

  private void absorb(int root, double reach) {
    if (stamps[root] != stamp) {
      stamps[root] = stamp;
      userAt[root] = IDLE;
      System.arraycopy(box, 0, boxes, 4 * root, 4);
      longest[root] = 0;
      senders[root] = 0;
    }
    for (int low = 0; low < 4; low += 2) {
      int side = 4 * root + low;
      boxes[side] = box[low] < boxes[side] ? box[low] : boxes[side];
      boxes[side + 1] = box[low + 1] > boxes[side + 1] ? box[low + 1] : boxes[side + 1];
    }
    if (blocking.isAdditive() && reach > 0) {
      if (reach > longest[root]) {
        senders[root] *= fading.share(longest[root], reach);
        longest[root] = reach;
      }
      senders[root] += fading.share(reach, longest[root]);
    }
  }

  private boolean conflicts(int station, int user, int from, int to) {
    int root = BoxTree.root(from, to);
    if (from == to
        || stamps[root] != stamp
        || boxes[4 * root] > box[1]
        || boxes[4 * root + 1] < box[0]
        || boxes[4 * root + 2] > box[3]
        || boxes[4 * root + 3] < box[2]) {
      return false;
    }
    return conflicts(station, user, from, root)
        || conflicts(station, user, root + 1, to)
        || (userAt[root] != IDLE
            && blocking.conflict(station, user, tree.point(root), userAt[root]));
  }

  private double load(int user, double grain, int from, int to) {
    int root = BoxTree.root(from, to);
    if (from == to || stamps[root] != stamp) {
      return 0;
    }
    double near = tree.nearSquared(root, users.x(user), users.y(user));
    double whole = senders[root] * fading.share(longest[root], near);
    if (whole < grain && near > longest[root]) {
      return whole;
    }
    double own = 0;
    if (userAt[root] != IDLE && userAt[root] != user) {
      int station = tree.point(root);
      own = fading.share(reach(station, userAt[root]), blocking.leastSquared(station, user));
    }
    return own + load(user, grain, from, root) + load(user, grain, root + 1, to);
  }

  private double reach(int station, int user) {
    double radius = blocking.radius(station, user);
    return radius * radius;
  }
}
