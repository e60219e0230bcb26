package org.jbs.solvers.scheduling.internal.proof;

import static org.jbs.solvers.scheduling.RandomInstances.line;
import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.junit.jupiter.api.Test;

class QuickBoundTest {
  private static final SchedulingInstance ROAD =
      SchedulingInstance.of(line("s", 0, 1000), line("u", -200, 300, 650, 1100));

  @Test
  void neverExceedsTheOptimumAndIsRechecked() {
    Set<String> methods = new HashSet<>();
    for (int seed = 0; seed < 3000; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      Bound bound = QuickBound.of(instance, () -> false);
      OptionalInt optimum = BruteForce.optimum(instance);
      assertTrue(bound.value().toLong() <= optimum.orElse(Integer.MAX_VALUE), "seed " + seed);
      assertEquals(new Recheck.Proves(bound.value()), recheck(instance, bound.certificate()));
      methods.add(bound.certificate().method());
    }
    assertEquals(Set.of("counting", "crowd", "clique", "pin"), methods);
  }

  @Test
  void reachesTheBoundOfEverySetOfStations() {
    for (int seed = 0; seed < 300; seed++) {
      SchedulingInstance instance =
          RandomInstances.small(
              seed, false, 6, 60, RandomInstances.Feature.RANGES, RandomInstances.Feature.DEMANDS);
      long bound = QuickBound.of(instance, () -> false).value().toLong();
      for (int set = 1; set < 1 << instance.stations().size(); set++) {
        long confined = 0;
        for (int user = 0; user < instance.users().size(); user++) {
          int reaching = reaching(instance, user);
          confined += reaching != 0 && (reaching & ~set) == 0 ? instance.demand(user) : 0;
        }
        assertTrue(confined <= bound * Integer.bitCount(set), "seed " + seed);
      }
    }
  }

  @Test
  void givesReasonsInPlainWords() {
    assertEquals("4 users share 2 stations", reason(ROAD));
    assertEquals(
        "3 users lie within range of only station s1",
        reason(ROAD.withRanges(Decimals.of(700, 100))));
    assertEquals("u2 is pinned to round 5", reason(ROAD.withPins(List.of(new Pin(1, ANY, 4)))));
    assertEquals(
        "u1 needs 9 transmissions, each in a round of its own",
        reason(ROAD.withDemands(new int[] {9, 1, 1, 1})));
    assertEquals(
        "no two of u3, u2 and u1 can share a round",
        reason(SchedulingInstance.of(line("s", 0, 1, 2), line("u", 5, 6, 7))));
  }

  @Test
  void findsACrowdAmongVeryManyUsers() {
    int many = 120_000;
    double[] stations = IntStream.range(0, many / 10).mapToDouble(at -> at * 100).toArray();
    double[] users =
        IntStream.range(0, many + 300)
            .mapToDouble(at -> at < many ? at * 10 - 45 : 1_000_000 + (at - many) / 10.0)
            .toArray();
    SchedulingInstance instance =
        SchedulingInstance.of(line("s", stations), line("u", users))
            .withRanges(Decimals.filled(stations.length, 50));
    assertEquals(Rational.of(310), QuickBound.of(instance, () -> false).value());
    assertEquals(Rational.of(11), QuickBound.of(instance, () -> true).value());
  }

  @Test
  void refusesTamperedCertificates() {
    for (Certificate forged :
        List.of(
            Certificate.of("clique", List.of("u1", "u4")),
            Certificate.of("clique", List.of("u1", "u1")),
            Certificate.of("crowd", List.of("nobody")),
            Certificate.of("pin", List.of("u1")),
            Certificate.of("magic", List.of()),
            new Certificate("crowd", List.of(new Certificate.Term(List.of(), Rational.ONE))),
            new Certificate(
                "crowd", List.of(new Certificate.Term(List.of("u1", "s1"), Rational.ONE))))) {
      assertInstanceOf(Recheck.Fails.class, recheck(ROAD, forged), forged.toString());
    }
  }

  private static int reaching(SchedulingInstance instance, int user) {
    return IntStream.range(0, instance.stations().size())
        .filter(
            station ->
                Distances.reaches(
                    instance.stations(), instance.ranges(), station, instance.users(), user))
        .map(station -> 1 << station)
        .sum();
  }

  private static String reason(SchedulingInstance instance) {
    return QuickBound.of(instance, () -> false).reason();
  }

  private static Recheck recheck(SchedulingInstance instance, Certificate certificate) {
    return Certificates.recheck(instance, certificate, () -> false);
  }
}
