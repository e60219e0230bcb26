package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;

/**
 * A constraint on variables between 0 and 1: the sum of some, less the sum of others, has a limit.
 */
final class Row {
  final int[] plus;
  final int[] minus;

  /** The clique that this keeps within the rounds; empty for a branch of the search. */
  final int[] clique;

  /** The limit; for a clique, what is added to the rounds to give it. */
  private int limit;

  private Row(int[] plus, int[] minus, int[] clique, int limit) {
    this.plus = plus;
    this.minus = minus;
    this.clique = clique;
    this.limit = limit;
  }

  /** Keeps a clique within the rounds; so many of its arrows count when all variables are 0. */
  static Row ofClique(int[] clique, int[] plus, int[] minus, int constant) {
    return new Row(plus, minus, clique, -constant);
  }

  static Row atMost(int[] variables, int most) {
    return new Row(variables, new int[0], new int[0], most);
  }

  static Row atLeast(int[] variables, int least) {
    return new Row(new int[0], variables, new int[0], -least);
  }

  boolean isClique() {
    return clique.length > 0;
  }

  int length() {
    return plus.length + minus.length;
  }

  int limit(int rounds) {
    return isClique() ? rounds + limit : limit;
  }

  /** Lifts a branch's limit out of reach, which unlike removing it keeps a basis dual feasible. */
  void release() {
    limit = plus.length + 1;
  }

  /** Returns by how much the values pass the limit. */
  double excess(double[] values, int rounds) {
    double sum = -limit(rounds);
    for (int variable : plus) {
      sum += values[variable];
    }
    for (int variable : minus) {
      sum -= values[variable];
    }
    return sum;
  }

  /** Adds a multiple of the coefficients to a vector. */
  void addTo(double[] vector, double factor) {
    for (int variable : plus) {
      vector[variable] += factor;
    }
    for (int variable : minus) {
      vector[variable] -= factor;
    }
  }

  /** Returns a variable's coefficient; both lists are in ascending order. */
  int coefficient(int variable) {
    if (holds(plus, variable)) {
      return 1;
    }
    return holds(minus, variable) ? -1 : 0;
  }

  private static boolean holds(int[] sorted, int variable) {
    return sorted.length > 0
        && sorted[0] <= variable
        && variable <= sorted[sorted.length - 1]
        && Arrays.binarySearch(sorted, variable) >= 0;
  }
}
