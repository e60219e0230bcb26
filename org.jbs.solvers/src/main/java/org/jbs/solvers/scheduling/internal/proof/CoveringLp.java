package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;

/**
 * Covers each row's demand with the least total of columns, by the revised simplex method with a
 * dense inverse. Suits a few hundred rows. No bound rests on its accuracy: it only proposes
 * weights.
 */
final class CoveringLp {
  private static final double GAIN = 1e-7;
  private static final double PIVOT = 1e-7;

  private final int rows;
  private final double[] demands;
  private final List<int[]> columns = new ArrayList<>();
  private final double[][] inverse;

  /** For each place in the basis: a column, or the complement of a row for its surplus. */
  private final int[] basis;

  private final double[] values;
  private final double[] duals;
  private final double[] direction;
  private int pivots;
  private int cursor;

  /** Starts with one column for each row alone; these come first in the numbering. */
  CoveringLp(int[] rowDemands) {
    rows = rowDemands.length;
    // Slightly different demands keep the method from cycling.
    demands = new double[rows];
    Arrays.setAll(demands, row -> rowDemands[row] + 1e-6 * (1 + (row * 0.6180339887) % 1));
    inverse = new double[rows][rows];
    basis = new int[rows];
    values = new double[rows];
    duals = new double[rows];
    direction = new double[rows];
    for (int row = 0; row < rows; row++) {
      columns.add(new int[] {row});
    }
    restart();
  }

  void add(int[] coveredRows) {
    columns.add(coveredRows);
  }

  /** Pivots to the optimum and returns true, or false once the budget is over. */
  boolean solve(Budget budget) {
    if (pivots > 200 * rows) {
      restart();
    }
    while (budget.spend((long) rows * rows / 4 + 8L * rows)) {
      if (!improve(budget)) {
        return true;
      }
      pivots++;
    }
    return false;
  }

  double dual(int row) {
    return duals[row] < GAIN ? 0 : Math.min(1, duals[row]);
  }

  /** Returns how much of each column the solution uses. */
  double[] usage() {
    double[] usage = new double[columns.size()];
    for (int place = 0; place < rows; place++) {
      if (basis[place] >= 0) {
        usage[basis[place]] = values[place];
      }
    }
    return usage;
  }

  /** Returns to the first basis, which sheds all rounding errors. */
  private void restart() {
    for (int row = 0; row < rows; row++) {
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1;
      basis[row] = row;
      values[row] = demands[row];
      duals[row] = 1;
    }
    pivots = 0;
  }

  private boolean improve(Budget budget) {
    int entering = 0;
    double gain = GAIN;
    for (int row = 0; row < rows; row++) {
      if (-duals[row] > gain) {
        gain = -duals[row];
        entering = ~row;
      }
    }
    for (int seen = 0; seen < columns.size() && (gain == GAIN || seen < 4 * rows); seen++) {
      cursor = cursor + 1 < columns.size() ? cursor + 1 : 0;
      double worth = -1;
      for (int row : columns.get(cursor)) {
        worth += duals[row];
      }
      budget.spend(columns.get(cursor).length / 2);
      if (worth > gain) {
        gain = worth;
        entering = cursor;
      }
    }
    return gain > GAIN && pivot(entering, gain);
  }

  private boolean pivot(int entering, double gain) {
    int leaving = -1;
    for (int place = 0; place < rows; place++) {
      direction[place] = entering < 0 ? -inverse[place][~entering] : sum(place, entering);
      if (direction[place] > PIVOT
          && (leaving < 0
              || values[place] * direction[leaving] < values[leaving] * direction[place])) {
        leaving = place;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double[] pivotRow = inverse[leaving];
    double step = values[leaving] / direction[leaving];
    for (int row = 0; row < rows; row++) {
      pivotRow[row] /= direction[leaving];
      duals[row] -= gain * pivotRow[row];
    }
    for (int place = 0; place < rows; place++) {
      double factor = direction[place];
      if (place != leaving && Math.abs(factor) > 1e-13) {
        double[] line = inverse[place];
        for (int row = 0; row < rows; row++) {
          line[row] -= factor * pivotRow[row];
        }
        values[place] = Math.max(0, values[place] - factor * step);
      }
    }
    values[leaving] = step;
    basis[leaving] = entering;
    return true;
  }

  private double sum(int place, int column) {
    double sum = 0;
    for (int row : columns.get(column)) {
      sum += inverse[place][row];
    }
    return sum;
  }
}
