package org.jbs.solvers.scheduling.internal.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jbs.solvers.internal.run.Budget;

/** Turns the duals of a {@link RoundCover} into whole weights whose heaviest round is proven. */
final class Weigher {
  /** An LP value must exceed a number of rounds by this much to count as above it. */
  static final double MARGIN = 1e-3;

  private static final double SLOW = 2e-4;
  private static final double SLACK_KEPT = 0.7;
  private static final long FINE_SCALE = 10_000;
  private static final int NEEDS_PER_EFFORT = 40;

  private final RoundCover cover;
  private final Window window;

  Weigher(RoundCover cover) {
    this.cover = cover;
    window = cover.window;
  }

  /**
   * Returns a proof that the limit is too low; nothing if the LP has none or the budget is over.
   */
  Optional<Weighing> refute(long limit, Budget budget) {
    return refute(limit, MARGIN, budget);
  }

  /** The same, but gives up once the value is within this margin of the limit. */
  Optional<Weighing> refute(long limit, double margin, Budget budget) {
    long scale = 1;
    while (true) {
      cover.descend(limit + margin, SLOW, budget);
      if (budget.isOver() || cover.value() <= limit + margin) {
        return Optional.empty();
      }
      long[] weights = wholeWeights(Math.max(scale, isDear() ? FINE_SCALE : 1), limit, budget);
      long total = Weighing.total(weights, cover.demands);
      long allowed = (total - 1) / Math.max(1, limit);
      List<int[]> rounds = longWalks(weights, budget);
      if (rounds.stream().allMatch(round -> Weighing.weight(weights, round) <= allowed)) {
        long cap =
            isDear()
                ? allowed - Math.max(0, allowed - heaviestKnown(weights, rounds)) / 2
                : allowed;
        HeaviestRound heaviest =
            HeaviestRound.enforce(window, weights, cap, total - 1 - limit * cap, budget);
        if (heaviest.proven()) {
          return Optional.of(
              new Weighing(weights, Weighing.total(weights, cover.demands), heaviest.weight()));
        }
        rounds = heaviest.records();
      }
      if (!cover.learn(rounds, budget)) {
        // The round in the way is heavy only by the rounding.
        if (scale == Weighing.GREATEST_WEIGHT) {
          return Optional.empty();
        }
        scale =
            Math.min(
                Weighing.GREATEST_WEIGHT,
                2 * Math.max(scale, Arrays.stream(weights).max().orElse(1)));
      }
    }
  }

  /** Returns weights that are near the best or refute the limit; nothing if the budget is over. */
  Optional<Weighing> weigh(int limit, Budget budget) {
    while (true) {
      cover.descend(0, SLOW, budget);
      long[] weights = scaled(cover.weights(), Weighing.GREATEST_WEIGHT);
      HeaviestRound heaviest = HeaviestRound.find(window, weights, Long.MAX_VALUE, budget);
      if (!heaviest.proven()) {
        return Optional.empty();
      }
      Weighing weighing =
          new Weighing(weights, Weighing.total(weights, cover.demands), heaviest.weight());
      if (weighing.rounds() > limit || !cover.learn(heaviest.records(), budget)) {
        return Optional.of(weighing);
      }
    }
  }

  /** Tells whether an exact search costs so much that no slack can be spent on small weights. */
  private boolean isDear() {
    return weighted() > 2 * NEEDS_PER_EFFORT && !window.isAdditive();
  }

  private int weighted() {
    return (int) Arrays.stream(cover.weights()).filter(weight -> weight > 0).count();
  }

  private long heaviestKnown(long[] weights, List<int[]> more) {
    return Stream.concat(cover.promisingRounds().stream(), more.stream())
        .mapToLong(round -> Weighing.weight(weights, round))
        .max()
        .orElse(0);
  }

  /** The dearer the exact search, the more it pays to look for a counterexample first. */
  private List<int[]> longWalks(long[] weights, Budget budget) {
    int size = weighted() / NEEDS_PER_EFFORT;
    return size == 0
        ? List.of()
        : cover.walk(
            Arrays.stream(weights).asDoubleStream().toArray(), 2 * size * size * size, budget);
  }

  /** Returns small weights that keep most of the slack, as far as the known rounds tell. */
  private long[] wholeWeights(long leastScale, long limit, Budget budget) {
    double wanted = limit + (cover.value() - limit) * SLACK_KEPT;
    double[] duals = cover.weights();
    List<int[]> rounds = cover.promisingRounds();
    budget.spend(400L * window.size);
    for (long scale = leastScale; scale < Weighing.GREATEST_WEIGHT; scale += 1 + scale / 16) {
      long[] weights = scaled(duals, scale);
      long total = Weighing.total(weights, cover.demands);
      if (total > 0
          && Arrays.stream(weights).allMatch(weight -> weight * wanted <= total)
          && rounds.stream().allMatch(round -> Weighing.weight(weights, round) * wanted <= total)) {
        return weights;
      }
    }
    return scaled(duals, Weighing.GREATEST_WEIGHT);
  }

  private static long[] scaled(double[] duals, long scale) {
    return Arrays.stream(duals).mapToLong(weight -> Math.round(weight * scale)).toArray();
  }
}
