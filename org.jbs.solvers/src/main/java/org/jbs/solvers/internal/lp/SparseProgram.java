package org.jbs.solvers.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jbs.solvers.internal.run.Budget;

/**
 * A linear program that minimises, with bounds on rows and columns. For one thread.
 *
 * <p>It may change between solves, and each starts from where the last one ended, so it serves for
 * cuts, generated columns and branching, and can be solved in turns. Rows and columns are numbered
 * from 0 as they are added. It suits a few thousand rows of flows in a network, but only a few
 * hundred whose columns are scattered at random, as the inverse then fills up.
 *
 * <p>All figures are doubles and prove nothing. But any multipliers y give an exact bound: the
 * least of (c - yA)x within the columns' bounds, plus the least of yr within the rows' bounds. The
 * {@link #dual}s make it tight up to rounding, which is harmless if every column has finite bounds.
 */
public final class SparseProgram {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /** How a solve ended. */
  public enum Ending {
    OPTIMAL,
    /** The duals then give a positive bound for costs of 0, which shows it. */
    INFEASIBLE,
    UNBOUNDED,
    /** The budget is spent. Values and duals mean nothing, but another solve goes on from here. */
    UNFINISHED
  }

  /** Row i reads Ax + s = 0, so its slack s has the row's bounds, negated. */
  private final List<Variable> slacks = new ArrayList<>();

  private final List<Variable> columns = new ArrayList<>();
  private double[] duals = {};

  /** Adds a variable that occurs in no row yet. */
  public int addColumn(double lower, double upper, double cost) {
    return addColumn(lower, upper, cost, new int[0], new double[0]);
  }

  /** Adds a variable with these factors in distinct rows. */
  public int addColumn(double lower, double upper, double cost, int[] inRows, double[] factors) {
    requireTerms(inRows, factors, slacks.size());
    Variable column = new Variable(lower, upper, cost);
    for (int term = 0; term < inRows.length; term++) {
      column.enter(inRows[term], factors[term]);
    }
    columns.add(column);
    return columns.size() - 1;
  }

  /** Adds a row in which no column occurs yet. */
  public int addRow(double lower, double upper) {
    return addRow(lower, upper, new int[0], new double[0]);
  }

  /** Adds a row that bounds a weighted sum of distinct columns. */
  public int addRow(double lower, double upper, int[] ofColumns, double[] factors) {
    requireTerms(ofColumns, factors, columns.size());
    int row = slacks.size();
    Variable slack = new Variable(-upper, -lower, 0);
    slack.enter(row, 1);
    slack.basic = true;
    slacks.add(slack);
    for (int term = 0; term < ofColumns.length; term++) {
      columns.get(ofColumns[term]).enter(row, factors[term]);
    }
    return row;
  }

  public void setBounds(int column, double lower, double upper) {
    columns.get(column).bound(lower, upper);
  }

  /** Solves. The same calls with the same budgets give the same figures, bit for bit. */
  public Ending solve(Budget budget) {
    ScaledProgram scaled = new ScaledProgram(slacks, columns);
    budget.spend(ScaledProgram.STEPS_PER_ENTRY * scaled.entries);
    BoundedSimplex simplex = new BoundedSimplex(scaled, budget);
    Ending ending = simplex.run();
    scaled.writeBack();
    duals = scaled.unscaled(simplex.duals());
    return ending;
  }

  public double objective() {
    return columns.stream().mapToDouble(column -> column.cost * column.value).sum();
  }

  public double value(int column) {
    return columns.get(column).value;
  }

  /** Returns the change of the objective for each unit by which the row's tight bound rises. */
  public double dual(int row) {
    Variable slack = slacks.get(row);
    double dual = row < duals.length ? duals[row] : 0;
    // A rounding error towards a side that has no bound would make the exact bound infinite.
    return Double.isInfinite(dual > 0 ? slack.upper : slack.lower) ? 0 : dual;
  }

  private static void requireTerms(int[] indices, double[] factors, int count) {
    Arrays.stream(indices).forEach(index -> Objects.checkIndex(index, count));
    if (Arrays.stream(indices).distinct().count() != indices.length
        || indices.length != factors.length
        || !Arrays.stream(factors).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("each term needs its own index and one finite factor");
    }
  }
}
