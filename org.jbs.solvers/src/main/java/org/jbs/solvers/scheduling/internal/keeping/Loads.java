package org.jbs.solvers.scheduling.internal.keeping;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.jbs.solvers.scheduling.internal.rounds.Fading;

/** Under SINR: the part of what each seated user can bear that the others of its round take. */
final class Loads {
  /** A load this close to 1 is decided exactly. */
  private static final double CLOSE = 1e-6;

  private static final int STEPS_PER_SHARE = 8;

  private final SchedulingInstance instance;
  private final Transmissions wanted;
  private final Budget budget;
  private final Blocking blocking;
  private final Fading fading;
  private final Int2ObjectMap<IntList> rounds = new Int2ObjectOpenHashMap<>();
  private final int[] stations;
  private final double[] loads;

  Loads(SchedulingInstance instance, Transmissions wanted, Budget budget) {
    this.instance = instance;
    this.wanted = wanted;
    this.budget = budget;
    blocking = new Blocking(instance);
    fading = new Fading(instance.interference());
    stations = new int[wanted.size()];
    loads = new double[wanted.size()];
  }

  void enter(int item, int round, int station) {
    stations[item] = station;
    loads[item] = 0;
    for (int other : members(round).toIntArray()) {
      loads[item] += share(other, item);
      loads[other] += share(item, other);
    }
    members(round).add(item);
  }

  void leave(int item, int round) {
    members(round).rem(item);
    for (int other : members(round).toIntArray()) {
      loads[other] -= share(item, other);
    }
  }

  /** Evicts the loudest until the newcomer hears, and then all whom the newcomer would drown. */
  void addCrowdedOut(int item, int round, int station, IntList leaving) {
    stations[item] = station;
    IntList staying = new IntArrayList();
    double load = 0;
    for (int other : members(round).toIntArray()) {
      if (!leaving.contains(other)) {
        boolean busy = stations[other] == station;
        (busy ? leaving : staying).add(other);
        load += busy ? 0 : share(other, item);
      }
    }
    while (!staying.isEmpty() && !hears(item, load, staying, item)) {
      int loudest =
          staying
              .intStream()
              .reduce((one, two) -> share(two, item) > share(one, item) ? two : one)
              .orElseThrow();
      load -= share(loudest, item);
      staying.rem(loudest);
      leaving.add(loudest);
    }
    for (int other : staying.toIntArray()) {
      double borne = loads[other] + share(item, other);
      for (int at = 0; at < leaving.size() && borne > 1 - CLOSE; at++) {
        borne -= share(leaving.getInt(at), other);
      }
      if (!hears(other, borne, staying, item)) {
        staying.rem(other);
        leaving.add(other);
      }
    }
  }

  private boolean hears(int item, double load, IntList staying, int newcomer) {
    if (Math.abs(load - 1) > CLOSE) {
      return load < 1;
    }
    budget.spend(1000L * staying.size());
    return blocking.hears(
        wanted.user(item),
        IntStream.concat(staying.intStream(), IntStream.of(newcomer))
            .mapToObj(sender -> new Transmission(stations[sender], wanted.user(sender)))
            .toList());
  }

  private IntList members(int round) {
    return rounds.computeIfAbsent(round, (int first) -> new IntArrayList());
  }

  private double share(int sender, int item) {
    budget.spend(STEPS_PER_SHARE);
    return fading.share(
        blocking.scale() * blocking.scale() * squared(stations[sender], sender),
        squared(stations[sender], item));
  }

  private double squared(int station, int item) {
    return Distances.squared(instance.stations(), station, instance.users(), wanted.user(item));
  }
}
