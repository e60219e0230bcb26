package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;

/**
 * The tight rows of a linear program, as many basic variables, and the inverse of the square matrix
 * in which they meet. Both are numbered by their place here.
 */
final class Basis {
  private static final double ZERO = 1e-11;

  private Row[] rows = new Row[0];
  private int[] variables = new int[0];

  /** One line for each basic variable, with an entry for each tight row. */
  private double[][] inverse = new double[0][];

  private int size;

  int size() {
    return size;
  }

  Row row(int place) {
    return rows[place];
  }

  int variable(int place) {
    return variables[place];
  }

  /** Returns the change of the basic variables that changes the tight rows' sums as given. */
  double[] solve(double[] change) {
    double[] result = new double[size];
    for (int row = 0; row < size; row++) {
      if (Math.abs(change[row]) > ZERO) {
        for (int basic = 0; basic < size; basic++) {
          result[basic] += inverse[basic][row] * change[row];
        }
      }
    }
    return result;
  }

  /** Returns the multiples of the tight rows that cancel a row on the basic variables. */
  double[] cancel(Row row) {
    double[] factors = new double[size];
    for (int basic = 0; basic < size; basic++) {
      addMultiple(factors, inverse[basic], -row.coefficient(variables[basic]));
    }
    return factors;
  }

  /**
   * Makes a row tight and a variable basic.
   *
   * @param factors what {@link #cancel} gave for the row
   * @param pivot what is then left of the row at the variable
   */
  void grow(Row row, double[] factors, int variable, double pivot) {
    double[] column = new double[size];
    Arrays.setAll(column, place -> rows[place].coefficient(variable));
    double[] moves = solve(column);
    if (size == rows.length) {
      int capacity = 2 * size + 8;
      rows = Arrays.copyOf(rows, capacity);
      variables = Arrays.copyOf(variables, capacity);
      double[][] old = inverse;
      inverse = new double[capacity][];
      Arrays.setAll(
          inverse, line -> line < size ? Arrays.copyOf(old[line], capacity) : new double[capacity]);
    }
    for (int basic = 0; basic < size; basic++) {
      addMultiple(inverse[basic], factors, -moves[basic] / pivot);
      inverse[basic][size] = -moves[basic] / pivot;
      inverse[size][basic] = factors[basic] / pivot;
    }
    inverse[size][size] = 1 / pivot;
    rows[size] = row;
    variables[size++] = variable;
  }

  /** Makes a row tight in place of another, given what {@link #cancel} gave for it. */
  void replace(int place, Row row, double[] factors) {
    for (int basic = 0; basic < size; basic++) {
      double entry = -inverse[basic][place] / factors[place];
      addMultiple(inverse[basic], factors, entry);
      inverse[basic][place] = entry;
    }
    rows[place] = row;
  }

  /** Removes a tight row that names one basic variable only, and that variable. */
  void shrink(int place, int basic) {
    size--;
    double[] freed = inverse[basic];
    inverse[basic] = inverse[size];
    inverse[size] = freed;
    variables[basic] = variables[size];
    rows[place] = rows[size];
    for (int line = 0; line < size; line++) {
      inverse[line][place] = inverse[line][size];
    }
  }

  private void addMultiple(double[] target, double[] source, double factor) {
    if (Math.abs(factor) > ZERO) {
      for (int place = 0; place < size; place++) {
        target[place] += factor * source[place];
      }
    }
  }
}
