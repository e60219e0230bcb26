package org.jbs.solvers.scheduling.internal.proof;

import static org.jbs.solvers.scheduling.RandomInstances.line;
import static org.jbs.solvers.scheduling.SchedulingInstance.ANY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.scheduling.BruteForce;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.RandomInstances.Feature;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
  private static final SchedulingInstance ROAD =
      SchedulingInstance.of(line("s", 0, 1000), line("u", -200, 300, 650, 1100));

  @Test
  void findsAnObstacleExactlyWhenThereIsNoSchedule() {
    for (int seed = 0; seed < 3000; seed++) {
      SchedulingInstance instance = RandomInstances.any(seed);
      Feasibility feasibility = Feasibility.of(instance, () -> false);
      boolean feasible = BruteForce.optimum(instance).isPresent();
      assertEquals(feasible, feasibility.obstacles().isEmpty(), "seed " + seed);
      assertEquals(feasible, feasibility.pinnedRounds().isPresent(), "seed " + seed);
      for (Obstacle obstacle : feasibility.obstacles()) {
        List<Pin> atFault = obstacle.pins().stream().map(instance.pins()::get).toList();
        assertTrue(BruteForce.optimum(instance.withPins(atFault)).isEmpty(), "seed " + seed);
      }
    }
  }

  @Test
  void testsOneRoundAsBruteForceDoes() {
    for (int seed = 0; seed < 2000; seed++) {
      SchedulingInstance instance =
          RandomInstances.small(seed, seed % 4 == 0, 7, 4, Feature.WIDE_DISKS, Feature.SINR);
      List<Pin> all =
          IntStream.range(0, instance.users().size())
              .mapToObj(user -> new Pin(user, ANY, ANY))
              .toList();
      OneRound.Verdict verdict = new OneRound(instance).serve(all, () -> false);
      assertEquals(
          BruteForce.optimum(instance).orElseThrow() == 1,
          verdict instanceof OneRound.Fits fits && new Blocking(instance).fit(fits.round()),
          "seed " + seed);
    }
  }

  @Test
  void namesThePinsAtFault() {
    assertEquals(
        "PINS_CLASH [2, 0] the pins in round 1 clash: s1 -> u3 blocks u2",
        obstacle(ROAD, new Pin(2, 0, 0), new Pin(0, 0, 1), new Pin(1, ANY, 0)));
    assertEquals(
        "PINS_CLASH [1, 0] the pins in round 2 clash: every station that can serve u4 blocks u3",
        obstacle(
            SchedulingInstance.of(line("s", 0, 1), ROAD.users()),
            new Pin(3, ANY, 1),
            new Pin(2, ANY, 1)));
    assertEquals(
        "TOO_MANY_PINS [1] u1 needs 1 transmission but has more pins than that",
        obstacle(ROAD, new Pin(0, 0, ANY), new Pin(0, 1, ANY)));
    assertEquals(
        "PIN_OUT_OF_RANGE [0] u1 is pinned to s2 but lies outside its range",
        obstacle(ROAD.withRanges(Decimals.of(400, 400)), new Pin(0, 1, ANY)));
    assertEquals(
        "UNREACHABLE_USER [] no station has u3 in range",
        obstacle(ROAD.withRanges(Decimals.of(300, 300))));
  }

  private static String obstacle(SchedulingInstance instance, Pin... pins) {
    List<Obstacle> found =
        Feasibility.of(instance.withPins(List.of(pins)), () -> false).obstacles();
    assertEquals(1, found.size());
    return found.get(0).kind()
        + " "
        + found.get(0).pins()
        + " "
        + found.get(0).violation().message();
  }
}
