package org.jbs.solvers.scheduling.internal.search;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.jbs.solvers.scheduling.internal.rounds.Fading;

/**
 * For each station, the requests around it by rising distance; for each request, its entries in
 * those lists. The lists lie end to end, each closed by an entry without a request. Immutable.
 *
 * <p>A station may serve the requests up to the farthest that counts it among its nearest. Its list
 * goes on as far as serving that one disturbs. Distances within a rounding error count as equal,
 * which errs on the safe side.
 */
final class Neighbours {
  static final int NO_REQUEST = -1;

  /** Under SINR: the least share of a station's longest transmission that its list tracks. */
  private static final double TRACKED_SHARE = 0.1;

  private static final int MOST_SLOTS = 16_000_000;
  private static final long REQUEST_BITS = (1L << 25) - 1;
  private static final int COMPLETE_ENTRIES = 100_000;
  private static final IntList CHOICE_CAPS = IntList.of(Integer.MAX_VALUE, 4, 2);

  final Requests requests;

  /** The station of each list. */
  final int[] stations;

  /** Where each list starts, and where the last ends. */
  final int[] listStarts;

  final int[] entryRequests;
  final int[] entryLists;

  /** The first entry that serving this one does not block, or 0 if it may not be served. */
  final int[] blockedUpTo;

  /** Where each request's entries start in {@link #entries}, and where the last one's end. */
  final int[] entryStarts;

  /** The entries of each request, those that may be served first. */
  final int[] entries;

  /** Where the entries of each request that may be served end in {@link #entries}. */
  final int[] choiceEnds;

  private Neighbours(Builder built) {
    requests = built.requests;
    stations = built.stations.toIntArray();
    listStarts = built.listStarts.toIntArray();
    entryRequests = built.entryRequests;
    blockedUpTo = built.blockedUpTo;
    entryLists = new int[entryRequests.length];
    entryStarts = new int[requests.size() + 1];
    for (int list = 0; list < stations.length; list++) {
      Arrays.fill(entryLists, listStarts[list], listStarts[list + 1], list);
    }
    for (int request : entryRequests) {
      if (request != NO_REQUEST) {
        entryStarts[request + 1]++;
      }
    }
    Arrays.parallelPrefix(entryStarts, Integer::sum);
    entries = new int[entryStarts[requests.size()]];
    choiceEnds = Arrays.copyOf(entryStarts, requests.size());
    int[] ends = Arrays.copyOfRange(entryStarts, 1, entryStarts.length);
    for (int entry = 0; entry < entryRequests.length; entry++) {
      int request = entryRequests[entry];
      if (request != NO_REQUEST) {
        entries[blockedUpTo[entry] > 0 ? choiceEnds[request]++ : --ends[request]] = entry;
      }
    }
  }

  /**
   * Lets each user choose among a number of nearest stations, or among fewer if the lists would
   * take too much memory. Returns nothing if even a few are too many, or when interrupted.
   */
  static Optional<Neighbours> of(
      Network network, Requests requests, IntUnaryOperator choices, BooleanSupplier interrupted) {
    Builder builder = new Builder(network, requests, interrupted);
    for (int cap : CHOICE_CAPS) {
      if (builder.measure(user -> Math.min(cap, choices.applyAsInt(user))) && builder.fill()) {
        return Optional.of(new Neighbours(builder));
      }
    }
    return Optional.empty();
  }

  /** Returns about how many bytes a packing over these lists takes. */
  long bytesPerPacking() {
    long perRound = 8L * stations.length + entryRequests.length / 8;
    return perRound * requests.start.roundCount() + 64L * requests.size();
  }

  private static final class Builder {
    private final Network network;
    private final Blocking blocking;
    private final Requests requests;
    private final BooleanSupplier interrupted;
    private final Points sites;
    private final KdTree tree;
    private final double widening;
    private final long mostEntries;

    /** For each station, the radius of its longest transmission, or -1. */
    private final double[] radii;

    private final IntArrayList stations = new IntArrayList();
    private final IntArrayList listStarts = new IntArrayList();
    private int[] entryRequests = new int[0];
    private int[] blockedUpTo = new int[0];
    private int size;

    Builder(Network network, Requests requests, BooleanSupplier interrupted) {
      this.network = network;
      this.requests = requests;
      this.interrupted = interrupted;
      blocking = network.blocking;
      sites = network.instance.stations();
      tree = new KdTree(network.instance.users().select(requests.users));
      radii = new double[sites.size()];
      mostEntries = Math.min(40_000_000, 1_000_000 + 200L * requests.size());
      if (!blocking.isAdditive()) {
        widening = 1;
      } else if ((long) sites.size() * requests.size() <= COMPLETE_ENTRIES) {
        widening = 1e9;
      } else {
        double away = new Fading(network.instance.interference()).awayFor(TRACKED_SHARE);
        widening = Math.min(3, Math.sqrt(away));
      }
    }

    /** Finds the length of each list, and tells whether they are short enough. */
    boolean measure(IntUnaryOperator choices) {
      Arrays.fill(radii, -1);
      for (int request = 0; request < requests.size(); request++) {
        int user = requests.users[request];
        allow(requests.start.stations().getInt(request), user);
        if (requests.pinnedStations[request] == ANY) {
          for (int station :
              network.index.nearestReaching(
                  network.instance.users(), user, choices.applyAsInt(user))) {
            allow(station, user);
          }
        }
        if (request % 1024 == 0 && interrupted.getAsBoolean()) {
          return false;
        }
      }
      stations.clear();
      listStarts.clear();
      size = 0;
      for (int place = 0; place < radii.length; place++) {
        int station = network.index.tree().point(place);
        if (radii[station] >= 0) {
          stations.add(station);
          listStarts.add(size++);
          around(station, request -> size++);
          if (size > mostEntries || interrupted.getAsBoolean()) {
            return false;
          }
        }
      }
      listStarts.add(size);
      return (long) stations.size() * requests.start.roundCount() <= MOST_SLOTS
          && (long) size * requests.start.roundCount() <= 128L * MOST_SLOTS;
    }

    private void allow(int station, int user) {
      radii[station] = Math.max(radii[station], blocking.radius(station, user));
    }

    private void around(int station, IntConsumer visitor) {
      double radius = radii[station] * widening / Math.min(1, blocking.scale());
      tree.forEachNear(sites.x(station), sites.y(station), radius, visitor);
    }

    boolean fill() {
      entryRequests = new int[size];
      blockedUpTo = new int[size];
      LongArrayList keys = new LongArrayList();
      for (int list = 0; list < stations.size(); list++) {
        int station = stations.getInt(list);
        keys.clear();
        around(
            station,
            request ->
                keys.add(key(blocking.leastSquared(station, requests.users[request])) | request));
        Arrays.sort(keys.elements(), 0, keys.size());
        fill(station, listStarts.getInt(list), keys);
        if (interrupted.getAsBoolean()) {
          return false;
        }
      }
      return true;
    }

    private void fill(int station, int start, LongArrayList keys) {
      int end = 0;
      for (int rank = 0; rank < keys.size(); rank++) {
        int request = (int) (keys.getLong(rank) & REQUEST_BITS);
        int user = requests.users[request];
        int pinned = requests.pinnedStations[request];
        double radius = blocking.radius(station, user);
        entryRequests[start + rank] = request;
        if (radius <= radii[station]
            && (pinned == ANY || pinned == station)
            && blocking.reaches(station, user)) {
          long last = key(radius * radius) | REQUEST_BITS;
          while (end < keys.size() && (end <= rank || keys.getLong(end) <= last)) {
            end++;
          }
          blockedUpTo[start + rank] = start + end;
        }
      }
      entryRequests[start + keys.size()] = NO_REQUEST;
    }

    /** Rounds a squared distance down to make room for a request in its low bits. */
    private static long key(double squared) {
      return Double.doubleToLongBits(squared) & ~REQUEST_BITS;
    }
  }
}
