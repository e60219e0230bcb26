package org.jbs.solvers.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A program in flat arrays, scaled so that factors, bounds and costs lie around 1, where the
 * tolerances of the simplex fit. All scales are powers of two, which round nothing.
 *
 * <p>Variable i is the slack of row i; the columns follow.
 */
final class ScaledProgram {
  /** What scaling and writing back cost. */
  static final long STEPS_PER_ENTRY = 40;

  private static final int PASSES = 5;

  final int height;
  final int width;
  final long entries;
  final int[][] rows;
  final double[][] factors;
  final double[] lower;
  final double[] upper;
  final double[] costs;
  final double[] values;
  final boolean[] basic;

  private final List<Variable> variables;

  /** Binary exponents: a row is multiplied by its own, and a variable is counted in its unit. */
  private final int[] rowShift;

  private final int[] unit;
  private final int costShift;

  ScaledProgram(List<Variable> slacks, List<Variable> columns) {
    variables = Stream.concat(slacks.stream(), columns.stream()).toList();
    height = slacks.size();
    width = variables.size();
    rows = variables.stream().map(variable -> variable.rows.toIntArray()).toArray(int[][]::new);
    factors =
        variables.stream()
            .map(variable -> variable.factors.toDoubleArray())
            .toArray(double[][]::new);
    entries = width + Arrays.stream(rows).mapToLong(column -> column.length).sum();
    rowShift = new int[height];
    unit = new int[width];
    for (int pass = 0; pass < PASSES; pass++) {
      balance();
    }
    int boundShift =
        median(
            DoubleStream.concat(
                Arrays.stream(inUnits(variable -> variable.lower)),
                Arrays.stream(inUnits(variable -> variable.upper))));
    Arrays.setAll(unit, at -> unit[at] + boundShift);
    Arrays.setAll(rowShift, row -> rowShift[row] - boundShift);
    lower = inUnits(variable -> variable.lower);
    upper = inUnits(variable -> variable.upper);
    values = inUnits(variable -> variable.value);
    costs = costsInUnits();
    costShift = median(Arrays.stream(costs));
    Arrays.setAll(costs, at -> Math.scalb(costs[at], -costShift));
    basic = new boolean[width];
    for (int at = 0; at < width; at++) {
      basic[at] = variables.get(at).basic;
      for (int term = 0; term < rows[at].length; term++) {
        factors[at][term] = Math.scalb(factors[at][term], rowShift[rows[at][term]] + unit[at]);
      }
    }
  }

  /** Returns the product of a variable's column with a vector over the rows. */
  double times(int variable, double[] vector) {
    double sum = 0;
    for (int term = 0; term < rows[variable].length; term++) {
      sum += factors[variable][term] * vector[rows[variable][term]];
    }
    return sum;
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  void addTo(double[] vector, double multiple, int variable) {
    for (int term = 0; term < rows[variable].length; term++) {
      vector[rows[variable][term]] += multiple * factors[variable][term];
    }
  }

  /** Hands the values and the basis to the variables. */
  void writeBack() {
    for (int at = 0; at < width; at++) {
      Variable variable = variables.get(at);
      variable.basic = basic[at];
      variable.value =
          Math.max(variable.lower, Math.min(variable.upper, Math.scalb(values[at], unit[at])));
    }
  }

  double[] unscaled(double[] duals) {
    return IntStream.range(0, height)
        .mapToDouble(row -> Math.scalb(duals[row], rowShift[row] + costShift))
        .toArray();
  }

  /**
   * Brings the geometric mean of each row's factors near 1, and then that of each column's. A row's
   * bound and a column's cost, or else its bound, count as factors, which ties together parts that
   * share no row.
   */
  private void balance() {
    long[] sums = new long[height];
    int[] counts = new int[height];
    for (int row = 0; row < height; row++) {
      double size = variables.get(row).size();
      sums[row] = size == 0 ? 0 : Math.getExponent(size);
      counts[row] = size == 0 ? 0 : 1;
    }
    for (int at = height; at < width; at++) {
      for (int term = 0; term < rows[at].length; term++) {
        sums[rows[at][term]] += Math.getExponent(factors[at][term]) + unit[at];
        counts[rows[at][term]]++;
      }
    }
    Arrays.setAll(rowShift, row -> (int) (-sums[row] / Math.max(1, counts[row])));
    int usualCost = median(Arrays.stream(costsInUnits()));
    for (int at = 0; at < width; at++) {
      double cost = variables.get(at).cost;
      double size = at < height ? 0 : variables.get(at).size();
      long sum =
          cost != 0 ? Math.getExponent(cost) - usualCost : size != 0 ? -Math.getExponent(size) : 0;
      for (int term = 0; term < rows[at].length; term++) {
        sum += Math.getExponent(factors[at][term]) + rowShift[rows[at][term]];
      }
      unit[at] = (int) (-sum / Math.max(1, rows[at].length + (cost == 0 && size == 0 ? 0 : 1)));
    }
  }

  private double[] costsInUnits() {
    return IntStream.range(0, width)
        .mapToDouble(at -> Math.scalb(variables.get(at).cost, unit[at]))
        .toArray();
  }

  private double[] inUnits(ToDoubleFunction<Variable> figure) {
    return IntStream.range(0, width)
        .mapToDouble(at -> Math.scalb(figure.applyAsDouble(variables.get(at)), -unit[at]))
        .toArray();
  }

  /** Returns the median binary exponent of the figures that are neither 0 nor infinite. */
  private static int median(DoubleStream figures) {
    int[] exponents =
        figures
            .filter(figure -> figure != 0 && Double.isFinite(figure))
            .mapToInt(Math::getExponent)
            .sorted()
            .toArray();
    return exponents.length == 0 ? 0 : exponents[exponents.length / 2];
  }
}
