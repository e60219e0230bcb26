package org.jbs.solvers.spectrum.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * The independent linear equations that all directions so far satisfy, in exact integers.
 *
 * <p>Each new direction that violates one removes it, so their number tells the rank.
 */
final class Equations {
  private final List<long[]> rows = new ArrayList<>();
  private final int size;
  private boolean overflowed;

  Equations(int size) {
    this.size = size;
    for (int coordinate = 0; coordinate < size; coordinate++) {
      long[] row = new long[size];
      row[coordinate] = 1;
      rows.add(row);
    }
  }

  /** Returns the rank of the directions, or a lower limit of it after an overflow. */
  int rank() {
    return size - rows.size();
  }

  boolean hasOverflowed() {
    return overflowed;
  }

  void add(long[] direction, Budget budget) {
    if (overflowed) {
      return;
    }
    int[] support =
        IntStream.range(0, size).filter(coordinate -> direction[coordinate] != 0).toArray();
    budget.spend(size + (long) rows.size() * support.length);
    try {
      long[] products = new long[rows.size()];
      int pivot = -1;
      for (int row = 0; row < products.length; row++) {
        long[] factors = rows.get(row);
        for (int coordinate : support) {
          products[row] =
              Math.addExact(
                  products[row], Math.multiplyExact(factors[coordinate], direction[coordinate]));
        }
        if (products[row] != 0
            && (pivot < 0 || Math.absExact(products[row]) < Math.absExact(products[pivot]))) {
          pivot = row;
        }
      }
      if (pivot >= 0) {
        eliminate(products, pivot, budget);
      }
    } catch (ArithmeticException e) {
      overflowed = true;
    }
  }

  private void eliminate(long[] products, int pivot, Budget budget) {
    long[] removed = rows.get(pivot);
    for (int row = 0; row < products.length; row++) {
      if (row != pivot && products[row] != 0) {
        long[] factors = rows.get(row);
        long divisor = 0;
        for (int coordinate = 0; coordinate < size; coordinate++) {
          factors[coordinate] =
              Math.subtractExact(
                  Math.multiplyExact(factors[coordinate], products[pivot]),
                  Math.multiplyExact(removed[coordinate], products[row]));
          divisor = divisor == 1 ? 1 : gcd(divisor, Math.absExact(factors[coordinate]));
        }
        for (int coordinate = 0; divisor > 1 && coordinate < size; coordinate++) {
          factors[coordinate] /= divisor;
        }
        budget.spend(size);
      }
    }
    rows.remove(pivot);
  }

  private static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
