package org.jbs.bench.schedule;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;

/**
 * CP-SAT with a variable for each user, near station and round, on all cores.
 *
 * <p>To be fair to it, it starts from a complete hint, knows the counting bound, and gets blocking
 * as a chain of implications along each station's users in place of all pairs. Building the model
 * is not charged to its time.
 */
final class DirectModel {
  private static final int NEAR_STATIONS = 8;

  private final SchedulingInstance instance;
  private final Blocking blocking;
  private final CpModel model = new CpModel();
  private final List<Map<Transmission, BoolVar>> sends = new ArrayList<>();

  /** For each station, the users it may serve, the nearest first. */
  private final List<List<Integer>> candidates = new ArrayList<>();

  private DirectModel(SchedulingInstance instance, Schedule start) {
    this.instance = instance;
    blocking = new Blocking(instance);
    for (int station = 0; station < instance.stations().size(); station++) {
      candidates.add(new ArrayList<>());
    }
    StationIndex index = new StationIndex(instance.stations(), instance.ranges());
    for (Transmission hinted : start.rounds().stream().flatMap(List::stream).toList()) {
      IntStream.concat(
              IntStream.of(hinted.station()),
              IntStream.of(index.nearestReaching(instance.users(), hinted.user(), NEAR_STATIONS)))
          .distinct()
          .forEach(station -> candidates.get(station).add(hinted.user()));
    }
    IntStream.range(0, candidates.size())
        .forEach(
            at ->
                candidates
                    .get(at)
                    .sort(
                        (a, b) ->
                            Distances.compare(instance.stations(), at, instance.users(), a, b)));
  }

  /** Takes disks, unit demands and no pins. Returns the start if nothing better is found. */
  static Schedule solve(SchedulingInstance instance, Schedule start, Duration limit) {
    Loader.loadNativeLibraries();
    DirectModel direct = new DirectModel(instance, start);
    direct.build(start);
    return DirectRounds.solve(direct.model, direct.sends, limit)
        .map(rounds -> new Schedule(rounds.stream().filter(round -> !round.isEmpty()).toList()))
        .orElse(start);
  }

  private void build(Schedule start) {
    BoolVar[] used = new BoolVar[start.rounds().size()];
    BoolVar[][] served = new BoolVar[used.length][];
    for (int round = 0; round < used.length; round++) {
      used[round] = newHinted(true);
      served[round] = addRound(start.rounds().get(round), used[round]);
      if (round > 0) {
        model.addImplication(used[round], used[round - 1]);
      }
    }
    IntStream.range(0, instance.users().size())
        .forEach(
            user ->
                model.addExactlyOne(
                    Arrays.stream(served).map(round -> round[user]).toArray(Literal[]::new)));
    model.addGreaterOrEqual(
        LinearExpr.sum(used), 1 + (instance.users().size() - 1) / instance.stations().size());
    model.minimize(LinearExpr.sum(used));
  }

  private BoolVar[] addRound(List<Transmission> hint, BoolVar used) {
    Set<Integer> hintedUsers = hint.stream().map(Transmission::user).collect(Collectors.toSet());
    BoolVar[] served = new BoolVar[instance.users().size()];
    Arrays.setAll(served, user -> newHinted(hintedUsers.contains(user)));
    List<List<Literal>> ways = new ArrayList<>();
    for (BoolVar user : served) {
      model.addImplication(user, used);
      ways.add(new ArrayList<>(List.of(user.not())));
    }
    Map<Transmission, BoolVar> round = new LinkedHashMap<>();
    for (int station = 0; station < candidates.size(); station++) {
      List<Integer> users = candidates.get(station);
      BoolVar[] serves = new BoolVar[users.size()];
      BoolVar[] reaches = new BoolVar[users.size()];
      boolean hintReaches = false;
      for (int rank = users.size() - 1; rank >= 0; rank--) {
        Transmission transmission = new Transmission(station, users.get(rank));
        hintReaches |= hint.contains(transmission);
        serves[rank] = newHinted(hint.contains(transmission));
        reaches[rank] = newHinted(hintReaches);
        model.addImplication(serves[rank], reaches[rank]);
        if (rank + 1 < users.size()) {
          model.addImplication(reaches[rank + 1], reaches[rank]);
        }
        round.put(transmission, serves[rank]);
        ways.get(transmission.user()).add(serves[rank]);
      }
      model.addAtMostOne(serves);
      addBlocking(station, serves, reaches, served);
    }
    ways.forEach(model::addExactlyOne);
    sends.add(round);
    return served;
  }

  private void addBlocking(int station, BoolVar[] serves, BoolVar[] reaches, BoolVar[] served) {
    List<Integer> users = candidates.get(station);
    for (int other = 0; other < served.length; other++) {
      int first = users.size();
      while (first > 0 && blocking.blocks(station, users.get(first - 1), other)) {
        first--;
      }
      int own = first < users.size() ? users.indexOf(other) : -1;
      for (int rank = first; rank < own; rank++) {
        model.addImplication(serves[rank], served[other].not());
      }
      if (Math.max(first, own + 1) < users.size()) {
        model.addImplication(reaches[Math.max(first, own + 1)], served[other].not());
      }
    }
  }

  private BoolVar newHinted(boolean value) {
    BoolVar variable = model.newBoolVar("");
    model.addHint(variable, value);
    return variable;
  }
}
