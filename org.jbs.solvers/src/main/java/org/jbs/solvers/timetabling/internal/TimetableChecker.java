package org.jbs.solvers.timetabling.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.graph.Clashes;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** Checks in exact arithmetic that slices hold no conflict and meet every demand. */
final class TimetableChecker {
  private TimetableChecker() {}

  static List<Violation> check(TimetableInstance instance, Timetable timetable) {
    Graph graph = instance.graph();
    List<Violation> faults = new ArrayList<>();
    Clashes clashes = new Clashes(graph);
    BigInteger scale =
        timetable.slices().stream()
            .map(slice -> slice.length().denominator())
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    BigInteger[] served = new BigInteger[graph.size()];
    Arrays.fill(served, BigInteger.ZERO);
    int number = 0;
    for (Timetable.Slice slice : timetable.slices()) {
      number++;
      if (slice.length().signum() < 0) {
        faults.add(Violation.of("slice " + number + " has the negative length " + slice.length()));
      }
      int[] active = slice.active().nodes();
      clashes.check(active, "both are active in slice " + number, faults);
      BigInteger ticks =
          slice.length().numerator().multiply(scale.divide(slice.length().denominator()));
      for (int node : active) {
        if (node >= 0 && node < served.length) {
          served[node] = served[node].add(ticks);
        }
      }
    }
    BigDecimal ticksPerUnit = new BigDecimal(scale);
    for (int node = 0; node < served.length && faults.size() < Clashes.MAX_FAULTS; node++) {
      if (new BigDecimal(served[node]).compareTo(graph.weights().exact(node).multiply(ticksPerUnit))
          < 0) {
        faults.add(
            Violation.of(
                graph.name(node)
                    + " is active for "
                    + new Rational(served[node], scale)
                    + ", but its demand is "
                    + instance.demand(node),
                graph.name(node)));
      }
    }
    return faults;
  }
}
