package org.jbs.solvers.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.jbs.solvers.internal.lp.SparseProgram.INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.lp.SparseProgram.Ending;
import org.jbs.solvers.internal.run.Budget;
import org.junit.jupiter.api.Test;

class SparseProgramTest {
  private static Budget ample() {
    return new Budget(2_000_000_000, () -> false);
  }

  @Test
  void agreesWithTheExactTableauAsRowsAreAddedAndBoundsChange() {
    Map<Ending, Integer> seen = new EnumMap<>(Ending.class);
    for (int seed = 0; seed < 400; seed++) {
      Twin twin = new Twin(seed);
      for (int change = 0; change < 4; change++) {
        Ending ending = twin.program.solve(ample());
        twin.assertRight(ending, "seed " + seed);
        seen.merge(ending, 1, Integer::sum);
        twin.change();
      }
    }
    assertThat(seen).hasSize(3).allSatisfy((ending, count) -> assertThat(count).isGreaterThan(50));
  }

  @Test
  void aLargeDegenerateCoverMeetsItsDualsAndRepeats() {
    SparseProgram whole = cover(300);
    Budget work = ample();
    assertThat(whole.solve(work)).isEqualTo(Ending.OPTIMAL);
    assertThat(IntStream.range(0, 300).mapToDouble(whole::dual).sum())
        .isCloseTo(whole.objective(), within(1e-7));
    SparseProgram again = cover(300);
    again.solve(ample());
    assertThat(IntStream.range(0, 900).mapToDouble(again::value).toArray())
        .isEqualTo(IntStream.range(0, 900).mapToDouble(whole::value).toArray());

    SparseProgram inTurns = cover(300);
    int turns = 1;
    while (inTurns.solve(new Budget(work.spent() / 4, () -> false)) == Ending.UNFINISHED) {
      assertThat(++turns).isLessThan(20);
    }
    assertThat(turns).isGreaterThan(1);
    assertThat(inTurns.objective()).isCloseTo(whole.objective(), within(1e-7));

    Budget warm = ample();
    whole.addColumn(0, INFINITY, 0.5, new int[] {1, 2, 3, 4, 5}, new double[] {1, 1, 1, 1, 1});
    assertThat(whole.solve(warm)).isEqualTo(Ending.OPTIMAL);
    assertThat(warm.spent()).isLessThan(work.spent() / 2);
  }

  @Test
  void aCancelledSolveEndsAfterLittleWork() {
    Budget cancelled = Budget.until(() -> true);
    assertThat(cover(1000).solve(cancelled)).isEqualTo(Ending.UNFINISHED);
    assertThat(cancelled.spent()).isLessThan(1_000_000);
  }

  @Test
  void refusesWhatIsNoProgram() {
    SparseProgram program = cover(5);
    assertThatIllegalArgumentException().isThrownBy(() -> program.addColumn(1, 0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> program.addColumn(0, 1, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.addRow(0, 1, new int[] {0, 0}, new double[] {1, 1}));
  }

  private static SparseProgram cover(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    SparseProgram program = new SparseProgram();
    IntStream.range(0, rows).forEach(row -> program.addRow(1, INFINITY));
    for (int column = 0; column < 3 * rows; column++) {
      int[] set =
          IntStream.concat(IntStream.of(column % rows), random.ints(3, 0, rows))
              .distinct()
              .toArray();
      program.addColumn(0, INFINITY, 1, set, Arrays.stream(set).mapToDouble(row -> 1).toArray());
    }
    return program;
  }

  /**
   * A program in small whole numbers, and the same for the solver with each row and column in a
   * unit of its own. A column's bounds are kept as a row.
   */
  private static final class Twin {
    private final SparseProgram program = new SparseProgram();
    private final SplittableRandom random;
    private final int[] costs;
    private final double[] units;
    private final List<int[]> lines = new ArrayList<>();
    private final List<double[]> ranges = new ArrayList<>();
    private final List<Double> rowUnits = new ArrayList<>();
    private final int spread;

    Twin(int seed) {
      random = new SplittableRandom(seed);
      spread = seed % 3 * 3;
      costs = random.ints(1 + random.nextInt(6), -3, 4).toArray();
      units = Arrays.stream(costs).mapToDouble(cost -> unit()).toArray();
      for (int column = 0; column < costs.length; column++) {
        double[] range = range();
        lines.add(new int[costs.length]);
        lines.get(column)[column] = 1;
        ranges.add(range);
        program.addColumn(
            range[0] / units[column], range[1] / units[column], costs[column] * units[column]);
      }
      IntStream.range(0, random.nextInt(4)).forEach(row -> addRow());
    }

    void change() {
      int column = random.nextInt(2 * costs.length);
      if (column < costs.length) {
        double[] range = range();
        ranges.set(column, range);
        program.setBounds(column, range[0] / units[column], range[1] / units[column]);
      } else {
        addRow();
      }
    }

    private void addRow() {
      int[] line = random.ints(costs.length, -3, 4).map(n -> n * random.nextInt(2)).toArray();
      double[] range = range();
      double unit = unit();
      lines.add(line);
      ranges.add(range);
      rowUnits.add(unit);
      int[] all = IntStream.range(0, costs.length).toArray();
      double[] factors =
          Arrays.stream(all).mapToDouble(at -> line[at] * units[at] * unit).toArray();
      program.addRow(range[0] * unit, range[1] * unit, all, factors);
    }

    private double unit() {
      return Math.pow(10, random.nextInt(-spread, spread + 1));
    }

    private double[] range() {
      int low = random.nextInt(-3, 2);
      return new double[] {
        random.nextInt(4) == 0 ? -INFINITY : low,
        random.nextInt(3) == 0 ? INFINITY : low + random.nextInt(6)
      };
    }

    void assertRight(Ending ending, String label) {
      Optional<Rational> optimum = optimum();
      if (!isFeasible()) {
        assertThat(ending).as(label).isEqualTo(Ending.INFEASIBLE);
        assertThat(boundFromDuals(0)).as(label).isPositive();
      } else if (optimum.isEmpty()) {
        assertThat(ending).as(label).isEqualTo(Ending.UNBOUNDED);
      } else {
        assertThat(ending).as(label).isEqualTo(Ending.OPTIMAL);
        assertThat(program.objective()).as(label).isCloseTo(optimum.get().toDouble(), within(1e-6));
        assertThat(boundFromDuals(1)).as(label).isCloseTo(program.objective(), within(1e-6));
        for (int row = 0; row < lines.size(); row++) {
          int[] line = lines.get(row);
          assertThat(
                  IntStream.range(0, costs.length)
                      .mapToDouble(at -> line[at] * program.value(at) * units[at])
                      .sum())
              .isBetween(ranges.get(row)[0] - 1e-6, ranges.get(row)[1] + 1e-6);
        }
      }
    }

    private double boundFromDuals(int costFactor) {
      double[] multipliers = new double[lines.size()];
      Arrays.setAll(multipliers, at -> at < costs.length ? costFactor * costs[at] : 0);
      double largest = costFactor;
      for (int row = costs.length; row < lines.size(); row++) {
        multipliers[row] = program.dual(row - costs.length) * rowUnits.get(row - costs.length);
        largest = Math.max(largest, Math.abs(multipliers[row]));
        for (int column = 0; column < costs.length; column++) {
          multipliers[column] -= multipliers[row] * lines.get(row)[column];
        }
      }
      double noise = 1e-9 * largest;
      return IntStream.range(0, lines.size())
          .filter(row -> Math.abs(multipliers[row]) > noise)
          .mapToDouble(row -> multipliers[row] * ranges.get(row)[multipliers[row] > 0 ? 0 : 1])
          .sum();
    }

    /** Each side reads ax >= b. By Farkas, they can all hold unless some mix reads 0 >= 1. */
    private boolean isFeasible() {
      return dual(new int[costs.length]).isPresent();
    }

    private Optional<Rational> optimum() {
      return dual(costs);
    }

    /**
     * Maximises by over y >= 0 with yA = c. The equations are relaxed to one side each, and a
     * reward far above all figures here closes them if that can be done.
     */
    private Optional<Rational> dual(int[] wanted) {
      List<int[]> sides = new ArrayList<>();
      List<Rational> gains = new ArrayList<>();
      Rational reward = Rational.of(1_000_000_000_000L);
      int[] signs = Arrays.stream(wanted).map(cost -> cost < 0 ? -1 : 1).toArray();
      for (int row = 0; row < 2 * lines.size(); row++) {
        int flip = row % 2 == 0 ? 1 : -1;
        double limit = flip * ranges.get(row / 2)[row % 2];
        int[] line = lines.get(row / 2);
        if (Double.isFinite(limit)) {
          int[] side =
              IntStream.range(0, line.length).map(at -> flip * signs[at] * line[at]).toArray();
          sides.add(side);
          gains.add(
              Rational.of((long) limit).plus(reward.times(Rational.of(Arrays.stream(side).sum()))));
        }
      }
      List<Rational[]> a =
          IntStream.range(0, wanted.length)
              .mapToObj(at -> sides.stream().map(s -> Rational.of(s[at])).toArray(Rational[]::new))
              .toList();
      List<Rational> b = Arrays.stream(wanted).mapToObj(c -> Rational.of(Math.abs(c))).toList();
      Rational full = b.stream().reduce(Rational.ZERO, Rational::plus).times(reward);
      return ExactLp.maximum(a, b, gains.toArray(Rational[]::new))
          .map(most -> most.minus(full))
          .filter(most -> most.toDouble() > -1e6);
    }
  }
}
