package org.jbs.solvers.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.scheduling.RandomInstances.Feature;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.internal.rounds.Blocking;
import org.junit.jupiter.api.Test;

class ArrowGraphTest {
  @Test
  void agreesWithEverySubset() {
    for (int seed = 0; seed < 3000; seed++) {
      SchedulingInstance instance = RandomInstances.small(seed, true, 9, 12, Feature.WIDE_DISKS);
      SplittableRandom random = new SplittableRandom(seed);
      List<Transmission> arrows = new ArrayList<>();
      Blocking blocking = new Blocking(instance);
      for (int count = random.nextInt(11); count > 0; count--) {
        int user = random.nextInt(instance.users().size());
        int one = random.nextInt(instance.stations().size());
        int other = random.nextInt(instance.stations().size());
        arrows.add(
            new Transmission(
                blocking.radius(one, user) < blocking.radius(other, user) ? one : other, user));
      }
      int[] conflicts = conflicts(blocking, arrows);
      int[] fits =
          IntStream.range(0, conflicts.length).map(at -> ~conflicts[at] | 1 << at).toArray();
      int[] weights = random.ints(arrows.size(), 0, 6).toArray();
      int[] ones = IntStream.generate(() -> 1).limit(arrows.size()).toArray();
      ArrowGraph graph = ArrowGraph.of(instance, arrows);
      assertEquals(
          heaviest(conflicts, weights), weight(conflicts, weights, graph.heaviestClique(weights)));
      assertEquals(
          heaviest(fits, weights), weight(fits, weights, graph.heaviestIndependentSet(weights)));
      assertEquals(heaviest(conflicts, ones), classes(fits, graph.colouring()), "seed " + seed);
      assertEquals(heaviest(fits, ones), classes(conflicts, graph.cliqueCover()), "seed " + seed);
    }
  }

  @Test
  void largestCliqueMatchesTheColouringOfManyArrows() {
    SchedulingInstance instance = RandomInstances.uniform(1, true, 50, 20_000);
    List<Transmission> arrows =
        IntStream.range(0, 20_000).mapToObj(user -> new Transmission(user % 50, user)).toList();
    ArrowGraph graph = ArrowGraph.of(instance, arrows);
    assertEquals(
        Arrays.stream(graph.colouring()).max().orElseThrow() + 1,
        graph.heaviestClique(IntStream.generate(() -> 1).limit(20_000).toArray()).length);
  }

  @Test
  void refusesWhatIsNoArrowGraph() {
    SchedulingInstance line = RandomInstances.uniform(1, true, 2, 2);
    assertThrows(
        IllegalArgumentException.class,
        () -> ArrowGraph.of(RandomInstances.uniform(1, false, 2, 2), List.of()));
    assertThrows(
        IllegalArgumentException.class, () -> ArrowGraph.of(line, List.of(new Transmission(2, 0))));
    ArrowGraph graph = ArrowGraph.of(line, List.of(new Transmission(0, 0)));
    assertThrows(IllegalArgumentException.class, () -> graph.heaviestClique(new int[] {-1}));
  }

  private static int[] conflicts(Blocking blocking, List<Transmission> arrows) {
    int[] masks = new int[arrows.size()];
    for (int one = 0; one < masks.length; one++) {
      for (int other = 0; other < masks.length; other++) {
        masks[one] |= blocking.fit(List.of(arrows.get(one), arrows.get(other))) ? 0 : 1 << other;
      }
    }
    return masks;
  }

  private static boolean allRelated(int[] related, int[] set) {
    int mask = Arrays.stream(set).map(at -> 1 << at).sum();
    return Arrays.stream(set).allMatch(at -> (mask & ~related[at]) == 0);
  }

  private static int heaviest(int[] related, int[] weights) {
    int[] total = new int[1 << related.length];
    for (int set = 1; set < total.length; set++) {
      int first = Integer.numberOfTrailingZeros(set);
      total[set] =
          Math.max(
              total[set & (set - 1)], weights[first] + total[set & (set - 1) & related[first]]);
    }
    return total[total.length - 1];
  }

  private static int weight(int[] related, int[] weights, int[] set) {
    assertTrue(allRelated(related, set));
    return Arrays.stream(set).map(at -> weights[at]).sum();
  }

  private static int classes(int[] related, int[] classOf) {
    for (int name : classOf) {
      assertTrue(
          allRelated(
              related,
              IntStream.range(0, classOf.length).filter(at -> classOf[at] == name).toArray()));
    }
    return Arrays.stream(classOf).max().orElse(-1) + 1;
  }
}
