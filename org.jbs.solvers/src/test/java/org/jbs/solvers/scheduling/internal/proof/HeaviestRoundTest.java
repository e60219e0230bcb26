package org.jbs.solvers.scheduling.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.scheduling.RandomInstances;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.junit.jupiter.api.Test;

class HeaviestRoundTest {
  @Test
  void agreesWithListingEveryRound() {
    for (int seed = 0; seed < 400; seed++) {
      SchedulingInstance instance =
          seed % 40 == 0
              ? RandomInstances.uniform(seed, false, 7, 26)
              : RandomInstances.small(seed, seed % 5 == 0, 6, 13, RandomInstances.Feature.values());
      if (Feasibility.of(instance, () -> false).obstacles().isEmpty()) {
        Window window = whole(instance);
        long[] weights = weights(window, seed);
        HeaviestRound heaviest = HeaviestRound.find(window, weights, Long.MAX_VALUE, unlimited());
        assertTrue(heaviest.proven());
        assertEquals(
            listed(window, weights, new ArrayList<>(), 0), heaviest.weight(), "seed " + seed);
        heaviest
            .records()
            .forEach(round -> assertInstanceOf(OneRound.Fits.class, serve(window, round)));
      }
    }
  }

  @Test
  void lowersWeightsUntilNoRoundExceedsTheLimit() {
    int lowered = 0;
    for (int seed = 0; seed < 200; seed++) {
      Window window =
          whole(RandomInstances.small(seed, false, 6, 14, RandomInstances.Feature.DEMANDS));
      long[] weights = weights(window, seed);
      long total = Weighing.total(weights, window.demands());
      long limit = listed(window, weights, new ArrayList<>(), 0) * 9 / 10;
      if (HeaviestRound.enforce(window, weights, limit, 25, unlimited()).proven()) {
        assertTrue(listed(window, weights, new ArrayList<>(), 0) <= limit, "seed " + seed);
        assertTrue(Weighing.total(weights, window.demands()) >= total - 25, "seed " + seed);
        lowered++;
      }
    }
    assertTrue(lowered > 50);
  }

  @Test
  void claimsNothingOnceTheBudgetIsOver() {
    Window window = whole(RandomInstances.uniform(1, false, 12, 60));
    long[] weights = weights(window, 1);
    long most = HeaviestRound.find(window, weights, Long.MAX_VALUE, unlimited()).weight();
    for (long steps = 1000; steps < 20_000_000; steps += steps / 2) {
      HeaviestRound cut =
          HeaviestRound.find(window, weights, Long.MAX_VALUE, new Budget(steps, () -> false));
      assertTrue(cut.proven() ? cut.weight() == most : cut.weight() <= most);
    }
  }

  /** Grows every round by the one-round test, which knows nothing of windows. */
  private static long listed(Window window, long[] weights, List<Integer> round, int from) {
    long most = 0;
    for (int need = from; need < window.size; need++) {
      if (weights[need] > 0) {
        int size = round.size();
        Arrays.stream(window.party[need]).forEach(round::add);
        int[] members = round.stream().mapToInt(Integer::intValue).toArray();
        long numbers =
            window.needsAt(members).stream()
                .filter(Need::hasRound)
                .map(Need::round)
                .distinct()
                .count();
        if (numbers <= 1 && serve(window, members) instanceof OneRound.Fits) {
          most = Math.max(most, weights[need] + listed(window, weights, round, need + 1));
        }
        round.subList(size, round.size()).clear();
      }
    }
    return most;
  }

  private static OneRound.Verdict serve(Window window, int[] round) {
    return new OneRound(window.network)
        .serve(
            window.needsAt(round).stream()
                .map(need -> new SchedulingInstance.Pin(need.user(), need.station(), need.round()))
                .toList(),
            () -> false);
  }

  private static long[] weights(Window window, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Arrays.stream(window.demands())
        .mapToLong(demand -> demand == 0 ? 0 : random.nextInt(30))
        .toArray();
  }

  private static Window whole(SchedulingInstance instance) {
    Network network = new Network(instance);
    int[] users = IntStream.range(0, instance.users().size()).toArray();
    return Window.of(network, network.needsWithRoundsOf(users), unlimited()).orElseThrow();
  }

  private static Budget unlimited() {
    return Budget.until(() -> false);
  }
}
