package org.jbs.solvers.domination;

import org.jbs.solvers.Points;

/**
 * A broadcast from one station. The relays are the other stations in its range; they must reach
 * every station and user that the source does not reach and some relay does.
 */
public record ForwardingInstance(Stations stations, Points users, int source) {
  public ForwardingInstance {
    if (source < 0 || source >= stations.size()) {
      throw new IllegalArgumentException("the source " + source + " is not a station");
    }
  }
}
