package org.jbs.solvers.domination;

import java.util.List;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.spi.Pins;

/**
 * A broadcast from one station. The relays are the other stations in its range; they must reach
 * every station and user that the source does not reach and some relay does.
 *
 * @param pinned the stations that must relay, by number; kept ascending and without repeats
 */
public record ForwardingInstance(
    Stations stations, Points users, int source, List<Integer> pinned) {
  public ForwardingInstance {
    if (source < 0 || source >= stations.size()) {
      throw new IllegalArgumentException("the source " + source + " is not a station");
    }
    pinned = Pins.of(pinned, stations.size(), "station");
  }

  /** Takes stations of which none is pinned. */
  public ForwardingInstance(Stations stations, Points users, int source) {
    this(stations, users, source, List.of());
  }
}
