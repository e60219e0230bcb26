package org.jbs.solvers.domination;

import java.util.List;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.spi.Pins;

/**
 * Users that must each be in range of a chosen station.
 *
 * @param pinned the stations that must be chosen, by number; kept ascending and without repeats
 */
public record CoverInstance(Stations stations, Points users, List<Integer> pinned) {
  public CoverInstance {
    pinned = Pins.of(pinned, stations.size(), "station");
  }

  /** Takes stations of which none is pinned. */
  public CoverInstance(Stations stations, Points users) {
    this(stations, users, List.of());
  }
}
