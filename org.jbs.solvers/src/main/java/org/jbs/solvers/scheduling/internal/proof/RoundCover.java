package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The fewest rounds that meet some demands of a window if rounds may be used in part, approached
 * from above by column generation. Its duals are the weights that {@link HeaviestRound} makes a
 * proof.
 */
final class RoundCover {
  private static final double GAIN = 1e-4;
  private static final int COLUMNS_PER_PASS = 8;
  private static final int PATIENCE = 12;
  private static final double TOLERANCE = 1e-3;

  private final Window window;
  private final int[] demands;
  private final int[] needs;
  private final int[] rowOf;
  private final CoveringLp lp;
  private final List<int[]> rounds = new ArrayList<>();
  private final SplittableRandom random;
  private boolean solved;

  /** A round and how much of it is used. */
  record Use(int[] round, double amount) {}

  /** Starts from rounds that are known to be valid; the demands are by need and may be zero. */
  RoundCover(Window window, int[] demands, List<int[]> known, SplittableRandom random) {
    this.window = window;
    this.demands = demands.clone();
    this.random = random;
    needs = IntStream.range(0, window.size).filter(need -> demands[need] > 0).toArray();
    rowOf = new int[window.size];
    for (int row = 0; row < needs.length; row++) {
      rowOf[needs[row]] = row;
      rounds.add(new int[] {needs[row]});
    }
    lp = new CoveringLp(Arrays.stream(needs).map(need -> demands[need]).toArray());
    known.forEach(this::add);
  }

  void add(int[] round) {
    int[] wanted = Arrays.stream(round).filter(need -> demands[need] > 0).toArray();
    if (wanted.length > 1) {
      rounds.add(wanted);
      lp.add(Arrays.stream(wanted).map(need -> rowOf[need]).toArray());
    }
  }

  /**
   * Adds rounds until the value is down to the goal, the budget is over, or this many walks in a
   * row have found no useful round.
   */
  void descend(double goal, int patience, Budget budget) {
    solved = lp.solve(budget);
    while (value() > goal && !budget.isOver()) {
      HeavyRounds search = new HeavyRounds(window, needs, weights(), random, budget);
      List<Use> uses = uses();
      int found = 0;
      for (int walk = 0; walk < (found == 0 ? patience : COLUMNS_PER_PASS); walk++) {
        int[] round = search.improve(uses.get(random.nextInt(uses.size())).round());
        if (budget.isOver()) {
          return;
        }
        if (search.weight(round) > 1 + GAIN) {
          add(round);
          found++;
        }
      }
      if (found == 0) {
        return;
      }
      solved = lp.solve(budget);
    }
  }

  /** Tells whether the LP stands at its optimum over the rounds that it last had. */
  boolean isSolved() {
    return solved;
  }

  /** Tells whether the value can be brought down to the limit without an exact search. */
  boolean descendBelow(int limit, Budget budget) {
    descend(0, PATIENCE, budget);
    return solved && value() <= limit + TOLERANCE;
  }

  /**
   * Returns a proof that the limit is too low; nothing if the LP has none or the budget is over.
   */
  Optional<Weighing> refute(long limit, Budget budget) {
    for (long scale = 1; ; scale = Math.min(2 * scale, Weighing.GREATEST_WEIGHT)) {
      descend(limit + TOLERANCE, PATIENCE, budget);
      if (budget.isOver() || value() <= limit + TOLERANCE) {
        return Optional.empty();
      }
      long[] weights = wholeWeights(scale, limit);
      long total = Weighing.total(weights, demands);
      long allowed = (total - 1) / Math.max(1, limit);
      HeaviestRound heaviest = HeaviestRound.find(window, weights, allowed, budget);
      if (heaviest.proven()) {
        return Optional.of(new Weighing(weights, total, heaviest.weight()));
      }
      if (!learn(heaviest.records(), budget) && scale == Weighing.GREATEST_WEIGHT) {
        return Optional.empty();
      }
    }
  }

  /**
   * Returns proven weights, near the best unless they refute the limit; nothing if the budget is
   * over.
   */
  Optional<Weighing> weigh(int limit, Budget budget) {
    while (true) {
      descend(0, PATIENCE, budget);
      long[] weights = scaled(Weighing.GREATEST_WEIGHT);
      HeaviestRound heaviest = HeaviestRound.find(window, weights, Long.MAX_VALUE, budget);
      if (!heaviest.proven()) {
        return Optional.empty();
      }
      Weighing weighing =
          new Weighing(weights, Weighing.total(weights, demands), heaviest.weight());
      if (weighing.rounds() > limit || !learn(heaviest.records(), budget)) {
        return Optional.of(weighing);
      }
    }
  }

  /** Returns the round with every need added that still fits. */
  int[] filled(int[] round, Budget budget) {
    return new HeavyRounds(window, needs, weights(), random, budget).filled(round);
  }

  /** Adds those of the rounds that improve the LP, and tells whether there were any. */
  private boolean learn(List<int[]> found, Budget budget) {
    HeavyRounds search = new HeavyRounds(window, needs, weights(), random, budget);
    int before = rounds.size();
    double most = rounds.stream().mapToDouble(search::weight).max().orElse(1);
    found.stream()
        .filter(round -> search.weight(round) > Math.max(1, most) + GAIN)
        .forEach(round -> add(search.filled(round)));
    return rounds.size() > before;
  }

  /** Returns small whole weights that keep most of the slack, as far as the known rounds tell. */
  private long[] wholeWeights(long leastScale, long limit) {
    double wanted = limit + (value() - limit) * 0.6;
    for (long scale = leastScale; scale < Weighing.GREATEST_WEIGHT; scale += 1 + scale / 16) {
      long[] weights = scaled(scale);
      long total = Weighing.total(weights, demands);
      if (total > 0
          && rounds.stream().allMatch(round -> Weighing.weight(weights, round) * wanted <= total)) {
        return weights;
      }
    }
    return scaled(Weighing.GREATEST_WEIGHT);
  }

  private long[] scaled(long scale) {
    return Arrays.stream(weights()).mapToLong(weight -> Math.round(weight * scale)).toArray();
  }

  double value() {
    return IntStream.range(0, needs.length)
        .mapToDouble(row -> lp.dual(row) * demands[needs[row]])
        .sum();
  }

  /** Returns the duals by need. */
  double[] weights() {
    double[] weights = new double[window.size];
    for (int row = 0; row < needs.length; row++) {
      weights[needs[row]] = lp.dual(row);
    }
    return weights;
  }

  /** Returns the rounds of the solution, the most used first. */
  List<Use> uses() {
    double[] usage = lp.usage();
    return IntStream.range(0, usage.length)
        .filter(column -> usage[column] > 1e-4)
        .mapToObj(column -> new Use(rounds.get(column), usage[column]))
        .sorted(Comparator.comparingDouble(use -> -use.amount()))
        .toList();
  }

  /** Returns the rounds most worth keeping for a similar problem. */
  List<int[]> promisingRounds() {
    double[] weights = weights();
    double[] worth =
        rounds.stream()
            .mapToDouble(round -> Arrays.stream(round).mapToDouble(need -> weights[need]).sum())
            .toArray();
    return IntStream.range(needs.length, rounds.size())
        .boxed()
        .sorted(Comparator.comparingDouble(column -> -worth[column]))
        .limit(5L * needs.length)
        .map(rounds::get)
        .toList();
  }
}
