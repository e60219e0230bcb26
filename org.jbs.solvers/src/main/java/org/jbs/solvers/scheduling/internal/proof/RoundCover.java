package org.jbs.solvers.scheduling.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.lp.ColumnGeneration;
import org.jbs.solvers.internal.lp.CoverSimplex;
import org.jbs.solvers.internal.lp.Pricing;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The fewest rounds that meet some demands of a window if rounds may be used in part, approached
 * from above by column generation. Its duals are the weights that {@link Weigher} makes a proof.
 */
final class RoundCover {
  private static final double GAIN = 1e-4;
  private static final int WALKS_PER_PASS = 8;

  /** Walks follow a moving average of the duals, which swing widely from pass to pass. */
  private static final double SMOOTHING = 0.8;

  /** Duals and amounts below these are rounding errors, or the simplex's own perturbation. */
  private static final double LEAST_DUAL = 1e-7;

  private static final double LEAST_USE = 1e-4;

  final Window window;
  final int[] demands;
  private final int[] needs;
  private final int[] rowOf;
  private final CoverSimplex lp;
  private final SplittableRandom random;
  private final boolean plain;
  private boolean solved;

  /** A round and how much of it is used. */
  @SuppressWarnings("ArrayRecordComponent")
  record Use(int[] round, double amount) {}

  /** Starts from rounds that are known to be valid; the demands are by need and may be zero. */
  RoundCover(Window window, int[] demands, List<int[]> known, SplittableRandom random) {
    this.window = window;
    this.demands = demands.clone();
    this.random = random;
    needs = IntStream.range(0, window.size).filter(need -> demands[need] > 0).toArray();
    plain =
        !window.isAdditive()
            && Arrays.stream(needs).noneMatch(need -> window.needs.get(need).hasRound());
    rowOf = new int[window.size];
    for (int row = 0; row < needs.length; row++) {
      rowOf[needs[row]] = row;
    }
    lp = new CoverSimplex(Arrays.stream(needs).mapToDouble(need -> demands[need]).toArray());
    known.forEach(this::add);
  }

  /**
   * Adds rounds until the value is down to the goal, the budget is over, or the walks find no more.
   *
   * @param tolerance a fall of the value over some passes, as a part of it, that is too slow to go
   *     on
   */
  void descend(double goal, double tolerance, Budget budget) {
    solved = ColumnGeneration.run(lp, new Walks(), goal, tolerance, budget);
  }

  /** Returns a few rounds that are heavy by these weights. */
  List<int[]> walk(double[] weights, int effort, Budget budget) {
    RoundWalk walk =
        plain
            ? new Annealing(window, weights, random, budget)
            : new HeavyRounds(window, needs, weights, random, budget);
    List<Use> uses = uses();
    budget.spend(40L * needs.length);
    return Stream.generate(() -> uses.get(random.nextInt(uses.size())).round())
        .limit(uses.isEmpty() ? 0 : WALKS_PER_PASS)
        .map(start -> walk.improve(start, effort))
        .toList();
  }

  /** Adds those of the rounds that improve the LP, and tells whether there were any. */
  boolean learn(List<int[]> found, Budget budget) {
    HeavyRounds filler = new HeavyRounds(window, needs, weights(), random, budget);
    boolean improved = false;
    for (int[] round : found) {
      int[] full = filler.filled(round);
      budget.spend(2L * needs.length * (8 + full.length));
      if (filler.weight(full) > 1 + GAIN) {
        improved |= add(full);
      }
    }
    return improved;
  }

  /** Returns the round with every need added that still fits. */
  int[] filled(int[] round, Budget budget) {
    return new HeavyRounds(window, needs, weights(), random, budget).filled(round);
  }

  /** Tells whether the LP stands at its optimum over the rounds that it last had. */
  boolean isSolved() {
    return solved;
  }

  double value() {
    return IntStream.range(0, needs.length)
        .mapToDouble(row -> dual(row) * demands[needs[row]])
        .sum();
  }

  /** Returns the duals by need. */
  double[] weights() {
    double[] weights = new double[window.size];
    for (int row = 0; row < needs.length; row++) {
      weights[needs[row]] = dual(row);
    }
    return weights;
  }

  /** Returns the rounds of the solution, the most used first. */
  List<Use> uses() {
    List<int[]> sets = lp.basicSets();
    double[] amounts = lp.lengths();
    return IntStream.range(0, amounts.length)
        .filter(place -> amounts[place] > LEAST_USE)
        .mapToObj(place -> new Use(needsOf(sets.get(place)), amounts[place]))
        .sorted(Comparator.comparingDouble(use -> -use.amount()))
        .toList();
  }

  /** Returns the rounds most worth keeping for a similar problem. */
  List<int[]> promisingRounds() {
    List<int[]> sets = lp.addedSets();
    double[] worth =
        sets.stream()
            .mapToDouble(set -> Arrays.stream(set).mapToDouble(this::dual).sum())
            .toArray();
    return IntStream.range(0, sets.size())
        .boxed()
        .sorted(Comparator.comparingDouble(place -> -worth[place]))
        .limit(4L * needs.length)
        .map(place -> needsOf(sets.get(place)))
        .toList();
  }

  private boolean add(int[] round) {
    int[] rows =
        Arrays.stream(round).filter(need -> demands[need] > 0).map(need -> rowOf[need]).toArray();
    if (rows.length > 1) {
      lp.add(rows);
    }
    return rows.length > 1;
  }

  private int[] needsOf(int[] rows) {
    return Arrays.stream(rows).map(row -> needs[row]).toArray();
  }

  private double dual(int row) {
    double price = lp.prices()[row];
    return price < LEAST_DUAL ? 0 : Math.min(1, price);
  }

  /** Walks by the smoothed duals, and if that finds nothing, once more and longer by the true. */
  private final class Walks implements Pricing {
    private double @Nullable [] average;
    private boolean missed;

    @Override
    public boolean addSets(Budget budget) {
      double[] duals = weights();
      double[] smoothed = average == null ? duals.clone() : average;
      Arrays.setAll(smoothed, need -> SMOOTHING * smoothed[need] + (1 - SMOOTHING) * duals[need]);
      average = smoothed;
      boolean lastTry = missed;
      missed = !learn(walk(lastTry ? duals : smoothed, lastTry ? 2 : 1, budget), budget);
      return !(lastTry && missed);
    }
  }
}
