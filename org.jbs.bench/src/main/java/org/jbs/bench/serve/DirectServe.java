package org.jbs.bench.serve;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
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
import org.jbs.bench.schedule.DirectRounds;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;

/**
 * CP-SAT with a variable for each user, near station and round, on all cores. It starts from a
 * complete hint, and building the model is not charged to its time.
 */
final class DirectServe {
  private static final int NEAR_STATIONS = 4;

  private final SchedulingInstance network;
  private final CpModel model = new CpModel();

  /** The transmissions that may be chosen, each with the users whom it blocks. */
  private final Map<Transmission, int[]> blocked = new LinkedHashMap<>();

  private final List<Map<Transmission, BoolVar>> sends = new ArrayList<>();

  private DirectServe(SchedulingInstance network) {
    this.network = network;
    StationIndex index = new StationIndex(network.stations(), network.ranges());
    Blocking blocking = new Blocking(network);
    int count = network.users().size();
    for (int at = 0; at < count; at++) {
      int user = at;
      for (int station : index.nearestReaching(network.users(), user, NEAR_STATIONS)) {
        blocked.put(
            new Transmission(station, user),
            IntStream.range(0, count)
                .filter(other -> other != user && blocking.blocks(station, user, other))
                .toArray());
      }
    }
  }

  /** Takes disks, whole weights and no pins. Returns the start if nothing is found. */
  static Schedule solve(ServeInstance instance, Schedule start, Duration limit) {
    Loader.loadNativeLibraries();
    DirectServe direct = new DirectServe(instance.network());
    direct.build(instance, start);
    return DirectRounds.solve(direct.model, direct.sends, limit).map(Schedule::new).orElse(start);
  }

  private void build(ServeInstance instance, Schedule start) {
    List<BoolVar[]> heard = start.rounds().stream().map(this::addRound).toList();
    Set<Integer> hinted = usersOf(start.rounds().stream().flatMap(List::stream).toList());
    LinearExprBuilder value = LinearExpr.newBuilder();
    for (int user = 0; user < network.users().size(); user++) {
      BoolVar served = newHinted(hinted.contains(user));
      LinearExprBuilder transmissions = LinearExpr.newBuilder();
      for (BoolVar[] round : heard) {
        transmissions.add(round[user]);
      }
      model.addEquality(transmissions, LinearExpr.term(served, network.demand(user)));
      value.addTerm(served, Math.round(instance.weights().get(user)));
    }
    model.maximize(value);
  }

  /** Returns for each user whether it gets a transmission in the new round. */
  private BoolVar[] addRound(List<Transmission> hint) {
    Set<Integer> hinted = usersOf(hint);
    BoolVar[] heard = new BoolVar[network.users().size()];
    Arrays.setAll(heard, user -> newHinted(hinted.contains(user)));
    List<List<Literal>> ways =
        Arrays.stream(heard).<List<Literal>>map(at -> new ArrayList<>(List.of(at.not()))).toList();
    Map<Integer, List<Literal>> byStation = new LinkedHashMap<>();
    Map<Transmission, BoolVar> round = new LinkedHashMap<>();
    blocked.forEach(
        (sent, victims) -> {
          BoolVar chosen = newHinted(hint.contains(sent));
          round.put(sent, chosen);
          ways.get(sent.user()).add(chosen);
          byStation.computeIfAbsent(sent.station(), station -> new ArrayList<>()).add(chosen);
          model
              .addBoolAnd(Arrays.stream(victims).mapToObj(at -> heard[at].not()).toList())
              .onlyEnforceIf(chosen);
        });
    ways.forEach(model::addExactlyOne);
    byStation.values().forEach(model::addAtMostOne);
    sends.add(round);
    return heard;
  }

  private static Set<Integer> usersOf(List<Transmission> transmissions) {
    return transmissions.stream().map(Transmission::user).collect(Collectors.toSet());
  }

  private BoolVar newHinted(boolean value) {
    BoolVar variable = model.newBoolVar("");
    model.addHint(variable, value);
    return variable;
  }
}
