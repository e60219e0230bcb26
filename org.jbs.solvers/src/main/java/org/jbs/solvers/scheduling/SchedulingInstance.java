package org.jbs.solvers.scheduling;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/** Stations, users, interference and pins. Immutable. */
public final class SchedulingInstance {
  /** In a pin: any station, or any round. */
  public static final int ANY = -1;

  /**
   * Fixes the station, the round (counted from 0) or both for one of a user's transmissions. A user
   * has at most as many pins as its demand, and each needs a transmission of its own.
   */
  public record Pin(int user, int station, int round) {}

  private final Points stations;
  private final Points users;
  private final Decimals ranges;
  private final int[] demands;
  private final InterferenceModel interference;
  private final List<Pin> pins;

  private SchedulingInstance(
      Points stations,
      Points users,
      Decimals ranges,
      int[] demands,
      InterferenceModel interference,
      List<Pin> pins) {
    this.stations = stations;
    this.users = users;
    this.ranges = ranges;
    this.demands = demands;
    this.interference = interference;
    this.pins = pins;
  }

  /**
   * Returns the paper's problem: unlimited ranges, one transmission for each user, plain disks, no
   * pins.
   */
  public static SchedulingInstance of(Points stations, Points users) {
    int[] demands = new int[users.size()];
    Arrays.fill(demands, 1);
    return new SchedulingInstance(
        stations,
        users,
        Decimals.filled(stations.size(), Double.POSITIVE_INFINITY),
        demands,
        InterferenceModel.DISK,
        List.of());
  }

  /** Sets how far each station reaches, in metres or unlimited; the boundary is in range. */
  public SchedulingInstance withRanges(Decimals stationRanges) {
    if (stationRanges.size() != stations.size()
        || IntStream.range(0, stations.size())
            .anyMatch(station -> stationRanges.get(station) < 0)) {
      throw new IllegalArgumentException("each station needs a range of at least 0");
    }
    return new SchedulingInstance(stations, users, stationRanges, demands, interference, pins);
  }

  /** Sets how many transmissions each user needs, each in a round of its own. */
  public SchedulingInstance withDemands(int[] userDemands) {
    if (userDemands.length != users.size()
        || Arrays.stream(userDemands).anyMatch(demand -> demand < 0)) {
      throw new IllegalArgumentException("each user needs a demand of at least 0");
    }
    return new SchedulingInstance(stations, users, ranges, userDemands.clone(), interference, pins);
  }

  public SchedulingInstance withInterference(InterferenceModel model) {
    return new SchedulingInstance(stations, users, ranges, demands, model, pins);
  }

  /** Replaces the pins. Whether they can all be kept is for the solver to find. */
  public SchedulingInstance withPins(List<Pin> newPins) {
    for (Pin pin : newPins) {
      if (pin.user() < 0
          || pin.user() >= users.size()
          || pin.station() < ANY
          || pin.station() >= stations.size()
          || pin.round() < ANY) {
        throw new IllegalArgumentException(
            pin + " names no user, station or round of this instance");
      }
    }
    return new SchedulingInstance(
        stations, users, ranges, demands, interference, List.copyOf(newPins));
  }

  public Points stations() {
    return stations;
  }

  public Points users() {
    return users;
  }

  public Decimals ranges() {
    return ranges;
  }

  public int demand(int user) {
    return demands[user];
  }

  public InterferenceModel interference() {
    return interference;
  }

  public List<Pin> pins() {
    return pins;
  }

  /** Tells whether stations and users were both given on a line. */
  public boolean isOnLine() {
    return stations.isOnLine() && users.isOnLine();
  }
}
