package org.jbs.solvers.internal.lp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;

/** Solves a simplex basis in exact fractions, by Bareiss's elimination in O(rows³) operations. */
public final class ExactBasis {
  private static final int MAX_ROWS = 150;

  private final int[] tightRows;
  private final List<int[]> sets;
  private final int rows;

  /** Takes the present basis, whose sets must ascend. */
  public ExactBasis(CoverSimplex simplex) {
    double[] surpluses = simplex.surpluses();
    rows = surpluses.length;
    tightRows = IntStream.range(0, rows).filter(row -> surpluses[row] < 0).toArray();
    sets = simplex.basicSets();
  }

  /** Returns the length of each basic set, unless the basis is too large. */
  public Optional<List<Rational>> lengths(List<Rational> demands) {
    return solve(Arrays.stream(tightRows).mapToObj(demands::get).toList(), false);
  }

  /** Returns the price of each row, unless the basis is too large. */
  public Optional<List<Rational>> prices() {
    return solve(Collections.nCopies(sets.size(), Rational.ONE), true)
        .map(
            tight -> {
              List<Rational> prices = new ArrayList<>(Collections.nCopies(rows, Rational.ZERO));
              IntStream.range(0, tightRows.length)
                  .forEach(place -> prices.set(tightRows[place], tight.get(place)));
              return prices;
            });
  }

  public static BigInteger commonDenominator(List<Rational> numbers) {
    return numbers.stream()
        .map(Rational::denominator)
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }

  private Optional<List<Rational>> solve(List<Rational> sides, boolean transposed) {
    int size = sets.size();
    if (size > MAX_ROWS) {
      return Optional.empty();
    }
    BigInteger scale = commonDenominator(sides);
    BigInteger[][] matrix = new BigInteger[size][size + 1];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        boolean holds =
            Arrays.binarySearch(
                    sets.get(transposed ? row : column), tightRows[transposed ? column : row])
                >= 0;
        matrix[row][column] = holds ? BigInteger.ONE : BigInteger.ZERO;
      }
      matrix[row][size] =
          sides.get(row).numerator().multiply(scale.divide(sides.get(row).denominator()));
    }
    BigInteger determinant = triangulate(matrix);
    if (determinant.signum() == 0) {
      return Optional.empty();
    }
    BigInteger[] numerators = new BigInteger[size];
    for (int row = size - 1; row >= 0; row--) {
      BigInteger rest = matrix[row][size].multiply(determinant);
      for (int column = row + 1; column < size; column++) {
        rest = rest.subtract(matrix[row][column].multiply(numerators[column]));
      }
      numerators[row] = rest.divide(matrix[row][row]);
    }
    return Optional.of(
        Arrays.stream(numerators)
            .map(top -> new Rational(top, determinant.multiply(scale)))
            .toList());
  }

  /** Returns the determinant up to its sign. */
  private static BigInteger triangulate(BigInteger[][] matrix) {
    BigInteger previous = BigInteger.ONE;
    for (int step = 0; step < matrix.length; step++) {
      int found = step;
      while (found < matrix.length && matrix[found][step].signum() == 0) {
        found++;
      }
      if (found == matrix.length) {
        return BigInteger.ZERO;
      }
      Collections.swap(Arrays.asList(matrix), step, found);
      BigInteger[] pivot = matrix[step];
      for (int below = step + 1; below < matrix.length; below++) {
        BigInteger[] row = matrix[below];
        for (int column = step + 1; column < row.length; column++) {
          row[column] =
              row[column]
                  .multiply(pivot[step])
                  .subtract(row[step].multiply(pivot[column]))
                  .divide(previous);
        }
      }
      previous = pivot[step];
    }
    return previous;
  }
}
