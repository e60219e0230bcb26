package org.jbs.solvers.scheduling.internal.rounds;

import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;

/**
 * Decides whether an instance has a schedule at all, and finds stations for the pins that name a
 * round. Every other transmission can have a new round to itself.
 *
 * <p>With disks, a station can serve at most one user of a round without blocking another, so each
 * user chooses alone (Erlebach et al., Joint Base Station Scheduling, Lemma 3.11 and Corollary
 * 3.12). Under SINR the choices interact, and a search with a budget makes them.
 */
public final class PinnedRounds {
  private static final int NEAR_STATIONS = 8;
  private static final long PAIR_TESTS = 50_000_000;

  private final SchedulingInstance instance;
  private final Points stations;
  private final Points users;
  private final StationIndex index;
  private final Blocking blocking;
  private final Search<Schedule> search;
  private long pairTests;

  private PinnedRounds(SchedulingInstance instance, StationIndex index, Search<Schedule> search) {
    this.instance = instance;
    this.index = index;
    this.search = search;
    stations = instance.stations();
    users = instance.users();
    blocking = new Blocking(instance);
  }

  /**
   * Returns the rounds up to the last pinned one, with the transmissions pinned to them. Returns
   * nothing after refuting the instance, or after a warning that the search gave up.
   */
  public static Optional<Schedule> solve(
      SchedulingInstance instance, StationIndex index, Search<Schedule> search) {
    return new PinnedRounds(instance, index, search).solve();
  }

  private Optional<Schedule> solve() {
    Optional<Violation> fault = unservedUser();
    if (fault.isPresent()) {
      search.refute(fault.get());
      return Optional.empty();
    }
    SortedMap<Integer, List<Pin>> byRound = new TreeMap<>();
    for (Pin pin : instance.pins()) {
      if (pin.round() != ANY) {
        byRound.computeIfAbsent(pin.round(), round -> new ArrayList<>()).add(pin);
      }
    }
    int count = byRound.isEmpty() ? 0 : byRound.lastKey() + 1;
    List<List<Transmission>> rounds = new ArrayList<>(Collections.nCopies(count, List.of()));
    for (List<Pin> pins : byRound.values()) {
      List<Transmission> round = new Round(pins).serve();
      if (round.isEmpty()) {
        return Optional.empty();
      }
      rounds.set(pins.get(0).round(), round);
    }
    return Optional.of(new Schedule(rounds));
  }

  private Optional<Violation> unservedUser() {
    int[] pinCounts = new int[users.size()];
    for (Pin pin : instance.pins()) {
      String user = users.name(pin.user());
      if (++pinCounts[pin.user()] > instance.demand(pin.user())) {
        String demand = Words.count(instance.demand(pin.user()), "transmission");
        return Optional.of(Violation.of(user + " has more pins than its " + demand, user));
      }
      if (pin.station() != ANY && !blocking.reaches(pin.station(), pin.user())) {
        String station = stations.name(pin.station());
        return Optional.of(
            Violation.of(
                user + " is pinned to " + station + " but out of its range", user, station));
      }
    }
    if (IntStream.range(0, stations.size()).anyMatch(instance.ranges()::isUnlimited)) {
      return Optional.empty();
    }
    return IntStream.range(0, users.size())
        .filter(
            user ->
                instance.demand(user) > 0
                    && index.nearestReaching(instance.users(), user, 1).length == 0)
        .mapToObj(users::name)
        .map(user -> Violation.of("no station has " + user + " in range", user))
        .findFirst();
  }

  /** The pins of one round. */
  private final class Round {
    private final List<Pin> pins;
    private final int[] members;
    private final KdTree tree;
    private final String name;

    Round(List<Pin> pins) {
      this.pins = pins;
      members = pins.stream().mapToInt(Pin::user).toArray();
      tree = new KdTree(users.select(members));
      name = "round " + (pins.get(0).round() + 1);
    }

    /** Returns a transmission for each pin, or none. */
    List<Transmission> serve() {
      Set<Integer> seen = new HashSet<>();
      List<Transmission> round = new ArrayList<>();
      for (Pin pin : pins) {
        String user = users.name(pin.user());
        if (!seen.add(pin.user())) {
          search.refute(Violation.of(user + " is pinned twice in " + name, user));
          return List.of();
        }
        OptionalInt station = nearestHarmless(pin);
        if (station.isEmpty()) {
          search.refute(clash(pin));
          return List.of();
        }
        round.add(new Transmission(station.getAsInt(), pin.user()));
      }
      return !blocking.isAdditive() || blocking.fit(round) ? round : backtrack();
    }

    private OptionalInt nearestHarmless(Pin pin) {
      if (pin.station() == ANY) {
        for (int station : index.nearestReaching(instance.users(), pin.user(), NEAR_STATIONS)) {
          if (victim(station, pin.user()) < 0) {
            return OptionalInt.of(station);
          }
        }
      }
      return Arrays.stream(harmless(pin)).findFirst();
    }

    /** Returns all stations that can serve a pin and block no other, the nearest first. */
    private int[] harmless(Pin pin) {
      int user = pin.user();
      return (pin.station() == ANY
              ? IntStream.range(0, stations.size())
              : IntStream.of(pin.station()))
          .filter(station -> blocking.reaches(station, user) && victim(station, user) < 0)
          .boxed()
          .sorted(
              Comparator.comparing(station -> Distances.squared(stations, station, users, user)))
          .mapToInt(Integer::intValue)
          .toArray();
    }

    private int victim(int station, int user) {
      int[] victim = {-1};
      tree.anyNear(
          stations.x(station),
          stations.y(station),
          blocking.radius(station, user),
          place -> {
            if (members[place] != user && blocking.blocks(station, user, members[place])) {
              victim[0] = members[place];
            }
            return victim[0] >= 0;
          });
      return victim[0];
    }

    private Violation clash(Pin pin) {
      int station =
          pin.station() == ANY
              ? index.nearestReaching(instance.users(), pin.user(), 1)[0]
              : pin.station();
      String user = users.name(pin.user());
      String other = users.name(victim(station, pin.user()));
      String blocks = stations.name(station) + " -> " + user + " blocks " + other;
      String rest =
          pin.station() == ANY ? ", and every other station in range blocks someone too" : "";
      return Violation.of("the pins in " + name + " clash: " + blocks + rest, user, other);
    }

    private List<Transmission> backtrack() {
      int[][] choices = new int[pins.size()][];
      int[] tried = new int[pins.size()];
      long mostPairTests = Budget.of(search, PAIR_TESTS).left();
      List<Transmission> round = new ArrayList<>();
      while (round.size() < pins.size()) {
        int depth = round.size();
        if (search.interrupted() || pairTests > mostPairTests) {
          search.warn("no stations were found for the pins in " + name + ", though some may exist");
          return List.of();
        }
        if (choices[depth] == null) {
          choices[depth] = harmless(pins.get(depth));
        }
        if (tried[depth] < choices[depth].length) {
          round.add(new Transmission(choices[depth][tried[depth]++], members[depth]));
          pairTests += (long) round.size() * round.size();
          if (!blocking.fit(round)) {
            round.remove(depth);
          }
        } else if (depth > 0) {
          tried[depth] = 0;
          round.remove(depth - 1);
        } else {
          List<String> names = users.select(members).names();
          String who = Words.list(names) + " cannot all be served in " + name;
          search.refute(
              new Violation("the pins clash: " + who + ", whatever their stations", names));
          return List.of();
        }
      }
      return round;
    }
  }
}
