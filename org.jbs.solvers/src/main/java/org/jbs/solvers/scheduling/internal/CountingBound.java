package org.jbs.solvers.scheduling.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.scheduling.SchedulingInstance;

/** A station serves one user in a round. */
final class CountingBound {
  static final String METHOD = "counting";

  private CountingBound() {}

  static Bound of(SchedulingInstance instance) {
    long demand = IntStream.range(0, instance.users().size()).mapToLong(instance::demand).sum();
    int stations = Math.max(1, instance.stations().size());
    return new Bound(
        Rational.of(demand, stations).ceiling(),
        Words.count(demand, "transmission") + " share " + Words.count(stations, "station"),
        new Certificate(METHOD, List.of()));
  }
}
