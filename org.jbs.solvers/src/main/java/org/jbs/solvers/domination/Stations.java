package org.jbs.solvers.domination;

import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/**
 * Stations with what they reach and what they cost.
 *
 * @param ranges each at least 0 or unlimited; the boundary is in range
 * @param weights each at least 0
 */
public record Stations(Points positions, Decimals ranges, Decimals weights, Shape shape) {
  /** The region in range of a station. */
  public enum Shape {
    DISK,
    /** The range is measured along each axis. */
    SQUARE
  }

  public Stations {
    if (ranges.size() != positions.size() || weights.size() != positions.size()) {
      throw new IllegalArgumentException("each station needs one range and one weight");
    }
    for (int station = 0; station < positions.size(); station++) {
      if (ranges.get(station) < 0 || weights.get(station) < 0 || weights.isUnlimited(station)) {
        throw new IllegalArgumentException(
            positions.name(station) + " needs a range and a finite weight of at least 0");
      }
    }
  }

  public int size() {
    return positions.size();
  }
}
