package org.jbs.solvers.scheduling.internal.plane;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.BoxTree;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;

/**
 * The users that still need a transmission, in a k-d tree that counts them. Those that no disk of
 * the current round blocks are free.
 */
final class WaitingUsers {
  static final int NONE = -1;

  private final Points stations;
  private final Points users;
  private final Blocking blocking;
  private final BoxTree tree;
  private final int[] places;
  private final int[] demands;
  private final boolean[] blocked;
  private final int[] waitingBelow;
  private final int[] freeBelow;
  private final IntArrayList blockedPlaces = new IntArrayList();
  private int nearest;
  private double horizon;
  private long visits;

  WaitingUsers(SchedulingInstance instance) {
    stations = instance.stations();
    users = instance.users();
    blocking = new Blocking(instance);
    tree = new BoxTree(users);
    places = new int[tree.size()];
    demands = new int[tree.size()];
    blocked = new boolean[tree.size()];
    waitingBelow = new int[tree.size()];
    for (int place = 0; place < places.length; place++) {
      places[tree.point(place)] = place;
      demands[place] = instance.demand(tree.point(place));
      count(waitingBelow, place, Integer.signum(demands[place]));
    }
    freeBelow = waitingBelow.clone();
  }

  boolean isEmpty() {
    return tree.size() == 0 || waitingBelow[BoxTree.root(0, tree.size())] == 0;
  }

  /** Returns how many subtrees all queries so far have looked at. */
  long visits() {
    return visits;
  }

  boolean isFree(int user) {
    return demands[places[user]] > 0 && !blocked[places[user]];
  }

  /** Returns the free user that is exactly the nearest to a station, or {@link #NONE}. */
  int nearestFree(int station) {
    nearest = NONE;
    horizon = Double.MAX_VALUE;
    if (distance(station, freeBelow, 0, tree.size()) <= horizon) {
      approach(station, 0, tree.size());
    }
    return nearest;
  }

  /** Counts the waiting users, free or not, that a transmission blocks, its own included. */
  int countBlocked(int station, int user) {
    int[] count = {0};
    forEachBlocked(station, user, waitingBelow, place -> count[0]++);
    return count[0];
  }

  /** Serves a free user in the current round. */
  void serve(int station, int user) {
    forEachBlocked(station, user, freeBelow, this::block);
    if (--demands[places[user]] == 0) {
      count(waitingBelow, places[user], -1);
    }
  }

  /** Frees all who still wait. */
  void nextRound() {
    for (int place : blockedPlaces.toIntArray()) {
      blocked[place] = false;
      count(freeBelow, place, Integer.signum(demands[place]));
    }
    blockedPlaces.clear();
  }

  private void block(int place) {
    if (!blocked[place]) {
      blocked[place] = true;
      blockedPlaces.add(place);
      count(freeBelow, place, -1);
    }
  }

  private void count(int[] below, int place, int change) {
    int from = 0;
    int to = tree.size();
    while (from <= place && place < to) {
      int root = BoxTree.root(from, to);
      below[root] += change;
      from = place >= root ? root + 1 : from;
      to = place < root ? root : to;
    }
  }

  private void approach(int station, int from, int to) {
    visits++;
    int root = BoxTree.root(from, to);
    int user = tree.point(root);
    if (demands[root] > 0
        && !blocked[root]
        && (nearest == NONE || Distances.compare(stations, station, users, user, nearest) < 0)) {
      nearest = user;
      horizon = blocking.mostSquared(station, user);
    }
    double left = distance(station, freeBelow, from, root);
    double right = distance(station, freeBelow, root + 1, to);
    if (left <= right && left <= horizon) {
      approach(station, from, root);
    }
    if (right <= horizon) {
      approach(station, root + 1, to);
    }
    if (left > right && left <= horizon) {
      approach(station, from, root);
    }
  }

  private void forEachBlocked(int station, int user, int[] below, IntConsumer visitor) {
    double radius = blocking.radius(station, user);
    horizon = radius * radius;
    forEachBlocked(station, user, below, visitor, 0, tree.size());
  }

  private void forEachBlocked(
      int station, int user, int[] below, IntConsumer visitor, int from, int to) {
    if (distance(station, below, from, to) <= horizon) {
      visits++;
      int root = BoxTree.root(from, to);
      int other = tree.point(root);
      if (demands[root] > 0 && (other == user || blocking.blocks(station, user, other))) {
        visitor.accept(root);
      }
      forEachBlocked(station, user, below, visitor, from, root);
      forEachBlocked(station, user, below, visitor, root + 1, to);
    }
  }

  private double distance(int station, int[] below, int from, int to) {
    int root = BoxTree.root(from, to);
    return from == to || below[root] == 0
        ? Double.POSITIVE_INFINITY
        : tree.nearSquared(root, stations.x(station), stations.y(station));
  }
}
