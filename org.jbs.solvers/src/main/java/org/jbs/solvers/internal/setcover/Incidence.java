package org.jbs.solvers.internal.setcover;

import java.util.Arrays;

/** Rows of ascending numbers in two flat arrays: a set's elements, or an element's sets. */
final class Incidence {
  final int[] first;
  final int[] entries;

  Incidence(int[] first, int[] entries) {
    this.first = first;
    this.entries = entries;
  }

  int rows() {
    return first.length - 1;
  }

  int size(int row) {
    return first[row + 1] - first[row];
  }

  int[] row(int row) {
    return Arrays.copyOfRange(entries, first[row], first[row + 1]);
  }

  boolean contains(int row, int entry) {
    return Arrays.binarySearch(entries, first[row], first[row + 1], entry) >= 0;
  }

  /** Adds up the values that a row's entries point at. */
  double sum(int row, double[] values) {
    double sum = 0;
    for (int at = first[row], end = first[row + 1]; at < end; at++) {
      sum += values[entries[at]];
    }
    return sum;
  }

  Incidence transposed(int columns) {
    int[] starts = new int[columns + 1];
    for (int entry : entries) {
      starts[entry + 1]++;
    }
    for (int column = 0; column < columns; column++) {
      starts[column + 1] += starts[column];
    }
    int[] next = starts.clone();
    int[] rows = new int[entries.length];
    for (int row = 0; row < rows(); row++) {
      for (int at = first[row]; at < first[row + 1]; at++) {
        rows[next[entries[at]]++] = row;
      }
    }
    return new Incidence(starts, rows);
  }
}
