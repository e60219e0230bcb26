package org.jbs.solvers.scheduling.internal.search;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.jbs.solvers.scheduling.internal.rounds.OpenRound;

/**
 * A valid schedule in near-linear time.
 *
 * <p>Users queue at their nearest station, the nearest first. In each round every station tries the
 * head of its queue. One that keeps failing pauses for longer and longer, so that the work stays
 * small even where only one station can send at a time.
 */
public final class FirstAnswer {
  private static final int TRIES_PER_DOUBLING = 3;
  private static final int TRIES_WITHOUT_PAUSE = 6;
  private static final int STEPS_PER_POLL = 1 << 15;
  private static final int CELLS_ACROSS = 64;

  /** Under SINR: leaves a user room for the transmissions that join the round later. */
  private static final double ADMITTED_LOAD = 0.6;

  private final SchedulingInstance instance;
  private final StationIndex index;
  private final BooleanSupplier interrupted;
  private final OpenRound round;
  private final boolean additive;
  private final IntArrayList[] queues;
  private final int[] failures;

  /** The round of each station's next try, then its place in the index. */
  private final LongHeapPriorityQueue turns = new LongHeapPriorityQueue();

  private long clock;
  private long steps;
  private boolean givenUp;

  private FirstAnswer(
      SchedulingInstance instance, StationIndex index, BooleanSupplier interrupted) {
    this.instance = instance;
    this.index = index;
    this.interrupted = interrupted;
    round = new OpenRound(instance, index);
    additive = new Blocking(instance).isAdditive();
    queues = new IntArrayList[instance.stations().size()];
    Arrays.setAll(queues, station -> new IntArrayList());
    failures = new int[queues.length];
  }

  /** Adds all other transmissions to the pinned rounds. Only a large instance is ever cut short. */
  static Optional<Schedule> complete(
      SchedulingInstance instance,
      StationIndex index,
      Schedule pinned,
      BooleanSupplier interrupted) {
    FirstAnswer answer = new FirstAnswer(instance, index, interrupted);
    answer.queueUp();
    Schedule schedule = answer.fillUp(pinned, Integer.MAX_VALUE);
    return answer.givenUp ? Optional.empty() : Optional.of(schedule);
  }

  /**
   * Adds transmissions to some rounds until there are so many rounds, or until interrupted. The
   * last user of each station may be left with a part of its demand.
   *
   * @param instance has no pins, and no demand for the users of the given rounds
   * @param priority orders each queue before distance does, the highest first
   */
  public static Schedule truncated(
      SchedulingInstance instance,
      StationIndex index,
      Schedule given,
      int roundCount,
      IntToDoubleFunction priority,
      BooleanSupplier interrupted) {
    FirstAnswer answer = new FirstAnswer(instance, index, interrupted);
    answer.queueUp();
    for (IntArrayList queue : answer.queues) {
      queue.sort((a, b) -> Double.compare(priority.applyAsDouble(a), priority.applyAsDouble(b)));
    }
    return answer.fillUp(given, roundCount);
  }

  private Schedule fillUp(Schedule pinned, int mostRounds) {
    List<List<Transmission>> rounds = new ArrayList<>(pinned.rounds());
    for (int number = 0; number < mostRounds && !turns.isEmpty() && !givenUp; number++) {
      if (number < rounds.size()) {
        rounds.set(number, fill(rounds.get(number)));
      } else {
        rounds.add(fill(List.of()));
      }
    }
    return new Schedule(rounds);
  }

  private boolean step() {
    givenUp = givenUp || (++steps % STEPS_PER_POLL == 0 && interrupted.getAsBoolean());
    return !givenUp;
  }

  private void queueUp() {
    int[] open = IntStream.range(0, instance.users().size()).map(instance::demand).toArray();
    for (Pin pin : instance.pins()) {
      if (pin.round() != ANY || pin.station() != ANY) {
        open[pin.user()]--;
      }
      if (pin.round() == ANY && pin.station() != ANY) {
        queues[pin.station()].add(pin.user());
      }
    }
    int[] order = byCell(instance.users());
    for (int rank = 0; rank < order.length && step(); rank++) {
      int user = order[rank];
      int station = open[user] > 0 ? index.nearestReaching(instance.users(), user, 1)[0] : ANY;
      for (int copy = 0; copy < open[user]; copy++) {
        queues[station].add(user);
      }
    }
    for (int place = 0; place < queues.length && step(); place++) {
      int station = index.tree().point(place);
      if (!queues[station].isEmpty()) {
        putNearestLast(station);
        turns.enqueue(place);
      }
    }
  }

  /** Orders points by the cells of a coarse grid, so that their look-ups stay in the cache. */
  private static int[] byCell(Points points) {
    DoubleSummaryStatistics xs =
        IntStream.range(0, points.size()).mapToDouble(points::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.range(0, points.size()).mapToDouble(points::y).summaryStatistics();
    double side =
        Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) / (CELLS_ACROSS - 1);
    long[] keys = new long[points.size()];
    for (int point = 0; point < keys.length; point++) {
      long row = (long) ((points.y(point) - ys.getMin()) / side);
      long column = (long) ((points.x(point) - xs.getMin()) / side);
      keys[point] = ((row * CELLS_ACROSS + column) << Integer.SIZE) | point;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private void putNearestLast(int station) {
    IntArrayList queue = queues[station];
    long[] keys = new long[queue.size()];
    for (int place = 0; place < keys.length; place++) {
      int user = queue.getInt(place);
      float squared =
          (float) Distances.squared(instance.stations(), station, instance.users(), user);
      keys[place] = (long) Float.floatToIntBits(squared) << Integer.SIZE | user;
    }
    Arrays.sort(keys);
    for (int place = 0; place < keys.length; place++) {
      queue.set(keys.length - 1 - place, (int) keys[place]);
    }
  }

  private List<Transmission> fill(List<Transmission> pinned) {
    if (additive && !pinned.isEmpty()) {
      // A pinned user could not be dropped if the others drowned it.
      return pinned;
    }
    round.clear();
    pinned.forEach(round::add);
    clock = turns.firstLong() >> Integer.SIZE;
    IntArrayList places = new IntArrayList();
    while (!turns.isEmpty() && turns.firstLong() >> Integer.SIZE == clock && step()) {
      int place = (int) turns.dequeueLong();
      int station = index.tree().point(place);
      int user = queues[station].topInt();
      places.add(place);
      failures[station]++;
      if (!round.conflicts(station, user)
          && (!additive || round.load(user, 0.05) < ADMITTED_LOAD)) {
        round.add(new Transmission(station, user));
      }
    }
    List<Transmission> members = additive ? audibleMembers() : round.members();
    for (Transmission served : members.subList(pinned.size(), members.size())) {
      queues[served.station()].popInt();
      failures[served.station()] = 0;
    }
    places.forEach(this::scheduleNextTry);
    return members;
  }

  private List<Transmission> audibleMembers() {
    List<Transmission> members = round.members();
    List<Transmission> audible =
        members.stream().filter(member -> step() && round.isAudible(member.user())).toList();
    return audible.isEmpty() ? members.stream().limit(1).toList() : audible;
  }

  private void scheduleNextTry(int place) {
    int station = index.tree().point(place);
    if (!queues[station].isEmpty()) {
      int doublings = Math.max(0, failures[station] - TRIES_WITHOUT_PAUSE) / TRIES_PER_DOUBLING;
      // The pause differs from station to station, or rivals would always wake together.
      long pause =
          Integer.toUnsignedLong(HashCommon.mix(place + (int) clock))
              >>> (Integer.SIZE - Math.min(doublings, 20));
      turns.enqueue((clock + 1 + pause) << Integer.SIZE | place);
    }
  }
}
