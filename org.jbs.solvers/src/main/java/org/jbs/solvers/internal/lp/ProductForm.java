package org.jbs.solvers.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/** The inverse of a sparse basis as a product of eta matrices, one for each pivot. */
final class ProductForm {
  /** An entry below this is a rounding error. */
  private static final double ZERO = 1e-14;

  /** A column with no entry above this depends on those before it. */
  private static final double SINGULAR = 1e-9;

  /** A pivot may be this much smaller than its column's largest entry, if it keeps etas short. */
  private static final double THRESHOLD = 0.1;

  /** The basic variable of each row. */
  final int[] basis;

  private final ScaledProgram program;
  private final IntArrayList pivotRows = new IntArrayList();
  private final DoubleArrayList pivots = new DoubleArrayList();
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList rows = new IntArrayList();
  private final DoubleArrayList entries = new DoubleArrayList();

  ProductForm(ScaledProgram program) {
    this.program = program;
    basis = new int[program.height];
  }

  /** Returns the steps of one product with the inverse. */
  long cost() {
    return (long) basis.length + pivots.size() + entries.size();
  }

  /**
   * Inverts the program's basis anew. A column that depends on others gives way to a slack.
   *
   * @return false if the budget ran out, which leaves the program's basis as it was
   */
  boolean invert(Budget budget) {
    pivotRows.clear();
    pivots.clear();
    starts.size(1);
    rows.clear();
    entries.clear();
    Arrays.setAll(basis, row -> program.basic[row] ? row : -1);
    int[] columns =
        IntStream.range(program.height, program.width).filter(at -> program.basic[at]).toArray();
    int[] waiting = counts(columns);
    double[] column = new double[program.height];
    for (int variable : sparseOrder(columns, budget)) {
      if (!budget.spend(cost() / 2 + 2L * column.length)) {
        return false;
      }
      express(variable, column);
      int row = pivotRow(column, waiting);
      if (row >= 0) {
        exchange(row, variable, column);
      }
      Arrays.stream(program.rows[variable]).forEach(touched -> waiting[touched]--);
    }
    Arrays.setAll(basis, row -> basis[row] < 0 ? row : basis[row]);
    Arrays.fill(program.basic, false);
    Arrays.stream(basis).forEach(variable -> program.basic[variable] = true);
    return true;
  }

  /** Writes a variable's column in terms of the basis. */
  void express(int variable, double[] column) {
    Arrays.fill(column, 0);
    program.addTo(column, 1, variable);
    solve(column);
  }

  /** Multiplies a column by the inverse, in place. */
  void solve(double[] column) {
    int[] at = rows.elements();
    double[] entry = entries.elements();
    for (int eta = 0; eta < pivots.size(); eta++) {
      int row = pivotRows.getInt(eta);
      if (column[row] != 0) {
        double multiple = column[row] / pivots.getDouble(eta);
        column[row] = multiple;
        for (int term = starts.getInt(eta), end = starts.getInt(eta + 1); term < end; term++) {
          column[at[term]] -= multiple * entry[term];
        }
      }
    }
  }

  /** Multiplies a row by the inverse, in place. */
  void solveTransposed(double[] vector) {
    int[] at = rows.elements();
    double[] entry = entries.elements();
    for (int eta = pivots.size() - 1; eta >= 0; eta--) {
      double sum = vector[pivotRows.getInt(eta)];
      for (int term = starts.getInt(eta), end = starts.getInt(eta + 1); term < end; term++) {
        sum -= entry[term] * vector[at[term]];
      }
      vector[pivotRows.getInt(eta)] = sum / pivots.getDouble(eta);
    }
  }

  /** Makes a variable the basic one of a row, given its column in terms of the basis. */
  void exchange(int row, int variable, double[] column) {
    for (int other = 0; other < column.length; other++) {
      if (other != row && Math.abs(column[other]) > ZERO) {
        rows.add(other);
        entries.add(column[other]);
      }
    }
    starts.add(rows.size());
    pivotRows.add(row);
    pivots.add(column[row]);
    basis[row] = variable;
  }

  /** Returns the free row with a safe pivot in which the fewest columns wait, or -1. */
  private int pivotRow(double[] column, int[] waiting) {
    double largest = 0;
    for (int row = 0; row < column.length; row++) {
      largest = basis[row] < 0 ? Math.max(largest, Math.abs(column[row])) : largest;
    }
    double least = Math.max(SINGULAR, THRESHOLD * largest);
    int best = -1;
    for (int row = 0; row < column.length; row++) {
      if (basis[row] < 0
          && Math.abs(column[row]) >= least
          && (best < 0 || waiting[row] < waiting[best])) {
        best = row;
      }
    }
    return best;
  }

  private int[] counts(int[] columns) {
    int[] counts = new int[program.height];
    for (int variable : columns) {
      Arrays.stream(program.rows[variable]).forEach(row -> counts[row]++);
    }
    return counts;
  }

  /**
   * Peels off the triangular parts of the basis, whose etas are no longer than their columns: a
   * column that has a row to itself goes first, and one with a single row left goes last.
   */
  private int[] sparseOrder(int[] columns, Budget budget) {
    int[] order = new int[columns.length];
    int front = 0;
    int back = columns.length;
    int[] waiting = counts(columns);
    int[] taken = basis.clone();
    IntArrayList rest = new IntArrayList(columns);
    for (int before = -1; rest.size() != before && budget.spend(10L * rest.size()); ) {
      before = rest.size();
      IntArrayList kept = new IntArrayList();
      for (int variable : rest.toIntArray()) {
        int free = 0;
        int last = -1;
        int own = -1;
        for (int row : program.rows[variable]) {
          if (taken[row] < 0) {
            free++;
            last = row;
            own = waiting[row] == 1 ? row : own;
          }
        }
        if (own < 0 && free != 1) {
          kept.add(variable);
        } else {
          order[own >= 0 ? front++ : --back] = variable;
          taken[own >= 0 ? own : last] = variable;
          Arrays.stream(program.rows[variable]).forEach(row -> waiting[row]--);
        }
      }
      rest = kept;
    }
    rest.getElements(0, order, front, rest.size());
    IntArrays.mergeSort(
        order, front, back, (a, b) -> program.rows[a].length - program.rows[b].length);
    return order;
  }
}
