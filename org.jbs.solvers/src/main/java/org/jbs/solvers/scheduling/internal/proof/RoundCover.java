package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.run.Budget;

/**
 * The fewest rounds that meet some demands of a window if rounds may be used in part, approached
 * from above by column generation. Its duals are the weights that {@link Weigher} makes a proof.
 */
final class RoundCover {
  private static final double GAIN = 1e-4;
  private static final int WALKS_PER_PASS = 8;

  /** Walks follow a moving average of the duals, which swing widely from pass to pass. */
  private static final double SMOOTHING = 0.8;

  private static final int PASSES_OF_TREND = 8;

  final Window window;
  final int[] demands;
  private final int[] needs;
  private final int[] rowOf;
  private final CoveringLp lp;
  private final List<int[]> rounds = new ArrayList<>();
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
      rounds.add(new int[] {needs[row]});
    }
    lp = new CoveringLp(Arrays.stream(needs).map(need -> demands[need]).toArray());
    known.forEach(this::add);
  }

  /**
   * Adds rounds until the value is down to the goal, the budget is over, or the walks find no more.
   *
   * @param tolerance a fall of the value over some passes, as a part of it, that is too slow to go
   *     on
   */
  void descend(double goal, double tolerance, Budget budget) {
    solved = lp.solve(budget);
    double[] average = weights();
    DoubleArrayList values = DoubleArrayList.of(value());
    boolean missed = false;
    while (solved && value() > goal && !isFlat(values, tolerance)) {
      double[] duals = weights();
      Arrays.setAll(average, need -> SMOOTHING * average[need] + (1 - SMOOTHING) * duals[need]);
      boolean found = learn(walk(missed ? duals : average, missed ? 2 : 1, budget), budget);
      if (missed && !found) {
        return;
      }
      missed = !found;
      solved = lp.solve(budget);
      values.add(value());
    }
  }

  /** Returns a few rounds that are heavy by these weights. */
  List<int[]> walk(double[] weights, int effort, Budget budget) {
    RoundWalk walk =
        plain
            ? new Annealing(window, weights, random, budget)
            : new HeavyRounds(window, needs, weights, random, budget);
    List<Use> uses = uses();
    budget.spend(8L * rounds.size());
    return Stream.generate(() -> uses.get(random.nextInt(uses.size())).round())
        .limit(uses.isEmpty() ? 0 : WALKS_PER_PASS)
        .map(start -> walk.improve(start, effort))
        .toList();
  }

  /** Adds those of the rounds that improve the LP, and tells whether there were any. */
  boolean learn(List<int[]> found, Budget budget) {
    HeavyRounds filler = new HeavyRounds(window, needs, weights(), random, budget);
    int before = rounds.size();
    for (int[] round : found) {
      int[] full = filler.filled(round);
      budget.spend(2L * needs.length * (8 + full.length));
      if (filler.weight(full) > 1 + GAIN) {
        add(full);
      }
    }
    return rounds.size() > before;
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
        .limit(4L * needs.length)
        .map(rounds::get)
        .toList();
  }

  private void add(int[] round) {
    int[] wanted = Arrays.stream(round).filter(need -> demands[need] > 0).toArray();
    if (wanted.length > 1) {
      rounds.add(wanted);
      lp.add(Arrays.stream(wanted).map(need -> rowOf[need]).toArray());
    }
  }

  private static boolean isFlat(DoubleArrayList values, double tolerance) {
    int last = values.size() - 1;
    return last >= 2 * PASSES_OF_TREND
        && values.getDouble(last - PASSES_OF_TREND) < values.getDouble(last) * (1 + tolerance);
  }
}
