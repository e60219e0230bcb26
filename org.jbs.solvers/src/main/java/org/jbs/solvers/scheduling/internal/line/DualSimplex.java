package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a cost over variables between 0 and 1 under rows that arrive one by one.
 *
 * <p>A dual simplex method with the long-step ratio test. It keeps only the tight rows, so a step
 * is linear in the variables and quadratic in those few rows. It stands in for GLOP because the
 * editor may not load native code and the search adds a row at every step. Nothing that it computes
 * in floating point is taken as a proof.
 */
final class DualSimplex {
  static final double TOLERANCE = 1e-6;
  private static final double LEAST_PIVOT = 1e-7;

  private final Basis basis = new Basis();
  private final double[] values;
  private final double[] reducedCosts;
  private final double[] slopes;
  private final double[] breakpoints;
  private final boolean[] isBasic;
  private final int[] candidates;
  private final DoubleArrayList duals = new DoubleArrayList();
  private final Map<Row, Double> conflict = new LinkedHashMap<>();
  private int rounds;

  DualSimplex(double[] costs) {
    reducedCosts = costs.clone();
    values = Arrays.stream(costs).map(cost -> cost < 0 ? 1 : 0).toArray();
    slopes = new double[costs.length];
    breakpoints = new double[costs.length];
    isBasic = new boolean[costs.length];
    candidates = new int[costs.length];
  }

  /** Returns the current solution; the array is live and not to be changed. */
  double[] values() {
    return values;
  }

  int tightRows() {
    return basis.size();
  }

  /** After a step has failed: rows, with factors, whose sum no values can satisfy. */
  Map<Row, Double> conflict() {
    return conflict;
  }

  /** Sets the rounds that limit the cliques, and takes in any other change of the rows' limits. */
  void setRounds(int newRounds) {
    rounds = newRounds;
    settle();
  }

  /** Returns the bound that a basic variable passes by most, as a row, or null. */
  @Nullable Row brokenBound() {
    int worst = -1;
    double most = 0.5 + TOLERANCE;
    for (int place = 0; place < basis.size(); place++) {
      int variable = basis.variable(place);
      if (Math.abs(values[variable] - 0.5) > most) {
        most = Math.abs(values[variable] - 0.5);
        worst = variable;
      }
    }
    if (worst < 0) {
      return null;
    }
    int[] only = {worst};
    return values[worst] > 1 ? Row.atMost(only, 1) : Row.atLeast(only, 0);
  }

  /** Makes a violated row tight, or returns false if it is in {@link #conflict} with others. */
  boolean enforce(Row row) {
    double[] factors = basis.cancel(row);
    Arrays.fill(slopes, 0);
    row.addTo(slopes, 1);
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int place = 0; place < factors.length; place++) {
      if (Math.abs(factors[place]) > LEAST_PIVOT * LEAST_PIVOT) {
        basis.row(place).addTo(slopes, factors[place]);
      }
      if (factors[place] < -LEAST_PIVOT && duals.getDouble(place) / -factors[place] < step) {
        step = duals.getDouble(place) / -factors[place];
        leaving = place;
      }
    }
    IntArrayList flipped = new IntArrayList();
    int entering = ratioTest(row.excess(values, rounds), step, flipped);
    if (entering < 0 && leaving < 0) {
      conflict.clear();
      conflict.put(row, 1.0);
      for (int place = 0; place < factors.length; place++) {
        if (factors[place] > LEAST_PIVOT) {
          conflict.put(basis.row(place), factors[place]);
        }
      }
      return false;
    }
    flipped.forEach(variable -> values[variable] = 1 - values[variable]);
    step = entering < 0 ? step : breakpoints[entering];
    for (int variable = 0; variable < values.length; variable++) {
      reducedCosts[variable] += step * slopes[variable];
    }
    for (int place = 0; place < factors.length; place++) {
      duals.set(place, Math.max(0, duals.getDouble(place) + step * factors[place]));
    }
    if (entering < 0) {
      basis.replace(leaving, row, factors);
      duals.set(leaving, step);
    } else {
      basis.grow(row, factors, entering, slopes[entering]);
      duals.add(step);
      isBasic[entering] = true;
    }
    absorbBound(entering < 0 ? leaving : basis.size() - 1);
    settle();
    return true;
  }

  /** Lists the variables that change sides, and returns the one that ends the excess, or -1. */
  private int ratioTest(double excess, double longestStep, IntArrayList flipped) {
    int count = 0;
    for (int variable = 0; variable < values.length; variable++) {
      double slope = slopes[variable];
      if (!isBasic[variable] && (values[variable] == 0 ? -slope : slope) > LEAST_PIVOT) {
        breakpoints[variable] = Math.max(0, -reducedCosts[variable] / slope);
        if (breakpoints[variable] < longestStep) {
          candidates[count++] = variable;
        }
      }
    }
    IntHeapPriorityQueue ahead =
        new IntHeapPriorityQueue(
            candidates,
            count,
            (one, other) -> Double.compare(breakpoints[one], breakpoints[other]));
    double left = excess;
    while (!ahead.isEmpty()) {
      int variable = ahead.dequeueInt();
      left -= Math.abs(slopes[variable]);
      if (left < TOLERANCE / 2) {
        return variable;
      }
      flipped.add(variable);
    }
    return -1;
  }

  /** If a tight row is just a variable's bound, leaves the variable there and drops the row. */
  private void absorbBound(int place) {
    Row row = basis.row(place);
    if (row.isClique() || row.length() != 1 || row.limit(rounds) != row.plus.length) {
      return;
    }
    int variable = row.plus.length == 1 ? row.plus[0] : row.minus[0];
    int basic = 0;
    while (basis.variable(basic) != variable) {
      basic++;
    }
    basis.shrink(place, basic);
    isBasic[variable] = false;
    values[variable] = row.plus.length;
    reducedCosts[variable] = -row.coefficient(variable) * duals.getDouble(place);
    duals.set(place, duals.topDouble());
    duals.popDouble();
  }

  /** Moves the basic variables so that the tight rows are tight, which also removes drift. */
  private void settle() {
    double[] excess = new double[basis.size()];
    Arrays.setAll(excess, place -> basis.row(place).excess(values, rounds));
    double[] moves = basis.solve(excess);
    for (int place = 0; place < moves.length; place++) {
      values[basis.variable(place)] -= moves[place];
    }
  }
}
