package org.jbs.solvers.scheduling;

import java.util.List;

/**
 * Who is served by whom in which round. Its value is its number of rounds, empty ones included.
 * Immutable.
 */
public record Schedule(List<List<Transmission>> rounds) {
  /** A station serves a user; both are indices into the instance. */
  public record Transmission(int station, int user) {}

  public Schedule {
    rounds = rounds.stream().map(List::copyOf).toList();
  }
}
