package org.jbs.solvers.scheduling.internal.serve;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.scheduling.InterferenceModel;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.OpenRound;

/**
 * Takes users by falling density and then by rising distance, each into the first rounds in which a
 * near station can serve it. For disks, as under SINR a newcomer may drown anyone.
 */
final class FirstFit {
  private static final int NEAR_STATIONS = 4;

  /** All rounds are open at once, and a user may have to try each. */
  private static final long MOST_SLOTS = 1_000_000;

  private static final long MOST_TRIES = 2_000_000;

  private final Candidates candidates;
  private final List<OpenRound> rounds = new ArrayList<>();

  /** For each station, the rounds in which it sends. */
  private final BitSet[] busy;

  private FirstFit(Candidates candidates, Schedule pinned) {
    this.candidates = candidates;
    busy = new BitSet[candidates.network.stations().size()];
    Arrays.setAll(busy, station -> new BitSet());
    for (int round = 0; round < candidates.rounds; round++) {
      rounds.add(new OpenRound(candidates.network, candidates.index));
    }
    for (int round = 0; round < pinned.rounds().size(); round++) {
      for (Transmission sent : pinned.rounds().get(round)) {
        add(round, sent);
      }
    }
  }

  static boolean applies(Candidates candidates) {
    return candidates.network.interference() instanceof InterferenceModel.Disk
        && (long) candidates.rounds * candidates.network.stations().size() <= MOST_SLOTS
        && (long) candidates.rounds * candidates.users.length <= MOST_TRIES;
  }

  /** Adds users to the schedule of the pinned ones, until all are tried or it is interrupted. */
  static Schedule around(Schedule pinned, Candidates candidates, BooleanSupplier interrupted) {
    SchedulingInstance network = candidates.network;
    int[] order = Arrays.stream(candidates.users).filter(at -> !candidates.isPinned(at)).toArray();
    int[][] near = new int[network.users().size()][];
    double[] away = new double[near.length];
    for (int user : order) {
      if (interrupted.getAsBoolean()) {
        return candidates.padded(pinned);
      }
      near[user] = candidates.index.nearestReaching(network.users(), user, NEAR_STATIONS);
      away[user] = Distances.squared(network.stations(), near[user][0], network.users(), user);
    }
    IntArrays.stableSort(order, (a, b) -> Double.compare(away[a], away[b]));
    IntArrays.stableSort(
        order, (a, b) -> Long.compare(candidates.density(b), candidates.density(a)));
    FirstFit fit = new FirstFit(candidates, pinned);
    for (int at = 0; at < order.length && !interrupted.getAsBoolean(); at++) {
      fit.admit(order[at], near[order[at]]);
    }
    return new Schedule(fit.rounds.stream().map(OpenRound::members).toList());
  }

  private void admit(int user, int[] near) {
    int demand = candidates.network.demand(user);
    BitSet taken = new BitSet();
    List<int[]> places = new ArrayList<>();
    for (int station : near) {
      for (int round = busy[station].nextClearBit(0);
          round < rounds.size() && places.size() < demand;
          round = busy[station].nextClearBit(round + 1)) {
        if (!taken.get(round) && !rounds.get(round).conflicts(station, user)) {
          taken.set(round);
          places.add(new int[] {round, station});
        }
      }
    }
    if (places.size() == demand) {
      places.forEach(place -> add(place[0], new Transmission(place[1], user)));
    }
  }

  private void add(int round, Transmission sent) {
    rounds.get(round).add(sent);
    busy[sent.station()].set(round);
  }
}
