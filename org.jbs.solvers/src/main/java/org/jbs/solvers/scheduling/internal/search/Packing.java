package org.jbs.solvers.scheduling.internal.search;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jbs.solvers.scheduling.internal.search.Requests.Assignment;

/**
 * Local search for a schedule with one round less.
 *
 * <p>The rounds are always valid, and the requests that are in none wait in a queue. Each step puts
 * the first of them where it evicts the least weight, and raises its own weight. Hard requests thus
 * come to stay, and easy ones make room.
 */
abstract class Packing {
  static final int WAITING = -1;

  private static final int WORK_PER_POLL = 200_000;
  static final double NOISE = 0.1;

  /** The part of the weights that outlasts a round's drop, as the hard spots stay the same. */
  private static final double MEMORY = 0.9;

  final Neighbours lists;
  final Requests requests;
  final int[] roundOf;
  final double[] weights;

  /** The distance between two stations' slots, of which each has one for each round. */
  final int stride;

  final Members members;

  private final SplittableRandom random;
  private final IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
  private final int[] sizes;

  /**
   * Each request's station, as of the last assignment, and the requests for which it may differ.
   */
  private final int[] stations;

  private final BitSet stale = new BitSet();
  private IntConsumer onEviction = waiting::enqueue;
  private int roundCount;
  private long spent;

  Packing(Neighbours lists, long seed) {
    this.lists = lists;
    requests = lists.requests;
    random = new SplittableRandom(seed);
    stride = requests.start.roundCount();
    roundOf = new int[requests.size()];
    weights = new double[requests.size()];
    Arrays.fill(roundOf, WAITING);
    Arrays.fill(weights, 1);
    members = new Members(lists, stride);
    stations = new int[requests.size()];
    sizes = new int[stride];
  }

  static Packing of(Network network, Neighbours lists, long seed) {
    return network.blocking.isAdditive()
        ? new SinrPacking(network, lists, seed)
        : new DiskPacking(lists, seed);
  }

  /**
   * Puts a waiting request into one of these rounds, where it evicts the least weight, unless that
   * seems to be more than the most allowed. Tells whether it did.
   */
  abstract boolean placeBest(int request, int firstRound, int endRound, double most);

  /** Puts a waiting request into a round where it fits, served by this station. */
  abstract void restore(int request, int round, int station);

  /** Takes a request out of its round. */
  abstract void remove(int request);

  /** Returns the station that serves a request which is in a round. */
  abstract int stationOf(int request);

  /** Evicts whatever the steps have let through although it is not valid. */
  abstract void confirm(BooleanSupplier interrupted);

  final int roundCount() {
    return roundCount;
  }

  /** Returns the work so far, in units of about one list entry looked at. */
  final long work() {
    return spent + 2 * members.skipped();
  }

  final void spend(long units) {
    spent += units;
  }

  /** Returns a factor near 1 that breaks ties and cycles. */
  final double noise() {
    return 1 + NOISE * random.nextDouble();
  }

  /** Notes that a request is now in this round, or {@link #WAITING}. */
  final void move(int request, int round) {
    sizes[round == WAITING ? roundOf[request] : round] += round == WAITING ? -1 : 1;
    roundOf[request] = round;
    touch(request);
    spend(8L * (lists.entryStarts[request + 1] - lists.entryStarts[request]));
  }

  /** Notes that a request may have lost its station. */
  final void touch(int request) {
    stale.set(request);
  }

  final void evict(int request) {
    onEviction.accept(request);
    remove(request);
  }

  /** Tells a listener of each request just before it is evicted, in place of queueing it. */
  final void reportEvictions(IntConsumer listener) {
    onEviction = listener;
  }

  /** Starts from a valid assignment, moving only the requests that differ. */
  final void load(Assignment assignment) {
    waiting.clear();
    roundCount = assignment.roundCount();
    for (int request = 0; request < roundOf.length; request++) {
      if (roundOf[request] != WAITING
          && (roundOf[request] != assignment.rounds().getInt(request)
              || stale.get(request)
              || stations[request] != assignment.stations().getInt(request))) {
        remove(request);
      }
    }
    for (int request = 0; request < roundOf.length; request++) {
      if (roundOf[request] == WAITING && assignment.rounds().getInt(request) != WAITING) {
        restore(
            request, assignment.rounds().getInt(request), assignment.stations().getInt(request));
      }
    }
  }

  /** Empties the smallest round without pins, and tells whether there was one to spare. */
  final boolean dropRound() {
    int last = roundCount - 1;
    if (last < Math.max(1, requests.pinnedRoundCount())) {
      return false;
    }
    int dropped = last;
    for (int round = requests.pinnedRoundCount(); round < last; round++) {
      dropped = sizes[round] < sizes[dropped] ? round : dropped;
    }
    int[] evicted = requestsOf(dropped);
    int[] moved = dropped == last ? new int[0] : requestsOf(last);
    int[] servers = Arrays.stream(moved).map(this::stationOf).toArray();
    Arrays.stream(evicted).forEach(this::evict);
    for (int at = 0; at < moved.length; at++) {
      remove(moved[at]);
      restore(moved[at], dropped, servers[at]);
    }
    roundCount = last;
    Arrays.setAll(weights, request -> 1 + MEMORY * (weights[request] - 1));
    spend(8L * roundOf.length);
    return true;
  }

  /** Searches for about this much work, and returns the assignment once no request waits. */
  final Optional<Assignment> pack(long budget, BooleanSupplier interrupted) {
    long end = work() + budget;
    long nextPoll = work();
    while (!waiting.isEmpty() && work() < end) {
      if (work() >= nextPoll) {
        nextPoll = work() + WORK_PER_POLL;
        if (interrupted.getAsBoolean()) {
          return Optional.empty();
        }
      }
      int request = waiting.dequeueInt();
      int pinned = requests.pinnedRounds[request];
      weights[request]++;
      placeBest(
          request,
          pinned == ANY ? 0 : pinned,
          pinned == ANY ? roundCount : pinned + 1,
          Double.POSITIVE_INFINITY);
      if (waiting.isEmpty()) {
        confirm(interrupted);
      }
    }
    return waiting.isEmpty() ? Optional.of(assignment()) : Optional.empty();
  }

  /** Returns up to this many users that had to be placed again and again, the hardest first. */
  final int[] hardUsers(int count) {
    return IntStream.range(0, weights.length)
        .filter(request -> weights[request] > 1)
        .mapToLong(at -> (long) -Float.floatToIntBits((float) weights[at]) << Integer.SIZE | at)
        .sorted()
        .mapToInt(key -> requests.users[(int) key])
        .distinct()
        .limit(count)
        .toArray();
  }

  final int[] requestsOf(int round) {
    int[] found = new int[sizes[round]];
    for (int request = 0, count = 0; count < found.length; request++) {
      if (roundOf[request] == round) {
        found[count++] = request;
      }
    }
    return found;
  }

  final Assignment assignment() {
    stale.stream()
        .filter(request -> roundOf[request] != WAITING)
        .forEach(request -> stations[request] = stationOf(request));
    spend(40L * stale.cardinality());
    stale.clear();
    return new Assignment(roundCount, new IntArrayList(roundOf), new IntArrayList(stations));
  }
}
