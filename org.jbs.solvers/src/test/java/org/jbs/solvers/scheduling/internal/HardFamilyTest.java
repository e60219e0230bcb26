package org.jbs.solvers.scheduling.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.junit.jupiter.api.Test;

class HardFamilyTest {
  @Test
  void smallestDiskFirstTakesARoundForEachUserOfTheCircle() {
    for (int users : new int[] {1, 2, 7, 40}) {
      SchedulingInstance circle = HardFamily.CIRCLE.instance(users);
      assertEquals(users, rounds(circle, "smallest-disk"));
      assertOptimum(1, circle);
    }
  }

  @Test
  void theLargestCircleIsExact() {
    SchedulingInstance circle = HardFamily.CIRCLE.instance(HardFamily.CIRCLE.largest());
    List<Transmission> outward = new ArrayList<>();
    for (int user = 0; user < circle.users().size(); user++) {
      assertEquals(0, Distances.compare(circle.stations(), 0, circle.users(), 0, user));
      outward.add(new Transmission(user + 1, user));
    }
    assertEquals(List.of(), Scheduling.PROBLEM.check(circle, new Schedule(List.of(outward))));
  }

  @Test
  void theGreedyRulesTakeARoundForEachLevelOfTheTree() {
    for (int depth = 2; depth <= 6; depth++) {
      SchedulingInstance tree = HardFamily.TREE.instance(depth);
      assertEquals(depth, rounds(tree, "smallest-disk"));
      assertEquals(depth, rounds(tree, "fewest-users"));
      assertOptimum(2, tree);
    }
  }

  @Test
  void theTreeIsInGeneralPosition() {
    SchedulingInstance tree = HardFamily.TREE.instance(5);
    for (int station = 0; station < tree.stations().size(); station++) {
      for (int user = 0; user < tree.users().size(); user++) {
        for (int other = 0; other < user; other++) {
          assertNotEquals(
              0, Distances.compare(tree.stations(), station, tree.users(), user, other));
        }
      }
    }
  }

  @Test
  void theRelaxationProvesOnlyHalfOfTheNestedLevels() {
    for (int levels = 1; levels <= 7; levels++) {
      assertOptimum(levels, HardFamily.LP_GAP.instance(levels));
    }
    SchedulingInstance nested = HardFamily.LP_GAP.instance(5);
    assertEquals(Rational.of(3), solve(nested, "lp-rounding").bound().orElseThrow().value());
    assertEquals(Status.OPTIMAL, solve(nested, "arrow-ilp").status());
  }

  @Test
  void onlyOppositeUsersOfTheCliquesShareARound() {
    SchedulingInstance pairs = HardFamily.CLIQUES.instance(12);
    Blocking blocking = new Blocking(pairs);
    for (int user = 0; user < 24; user++) {
      for (int other = 0; other < user; other++) {
        assertTrue(blocking.conflict(user % 2, user, other % 2, other) == (user / 2 != other / 2));
      }
    }
    assertOptimum(12, pairs);
  }

  @Test
  void refusesSizesOutOfRange() {
    assertThrows(IllegalArgumentException.class, () -> HardFamily.TREE.instance(0));
    assertThrows(IllegalArgumentException.class, () -> HardFamily.TREE.instance(15));
  }

  private static void assertOptimum(int rounds, SchedulingInstance instance) {
    Result<Schedule> result = solve(instance, AlgorithmInfo.AUTO);
    assertEquals(Optional.of(Rational.of(rounds)), result.value());
    assertEquals(Status.OPTIMAL, result.status());
  }

  private static int rounds(SchedulingInstance instance, String algorithm) {
    return solve(instance, algorithm).answer().orElseThrow().rounds().size();
  }

  private static Result<Schedule> solve(SchedulingInstance instance, String algorithm) {
    return Scheduling.PROBLEM.solve(instance, Options.defaults().withAlgorithm(algorithm));
  }
}
