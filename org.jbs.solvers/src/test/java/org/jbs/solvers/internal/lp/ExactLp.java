package org.jbs.solvers.internal.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jbs.solvers.Rational;

/** The textbook tableau in exact fractions, with Bland's rule: an oracle for small programs. */
public final class ExactLp {
  private ExactLp() {}

  /**
   * Returns the most that the gains give for x of at least 0 with Ax at most b, or nothing if there
   * is no most. No entry of b is negative.
   */
  public static Optional<Rational> maximum(List<Rational[]> a, List<Rational> b, Rational[] gains) {
    int rows = a.size();
    int last = gains.length + rows;
    Rational[][] tableau = new Rational[rows + 1][last + 1];
    int[] basis = new int[rows];
    for (int row = 0; row <= rows; row++) {
      Arrays.fill(tableau[row], Rational.ZERO);
      System.arraycopy(row < rows ? a.get(row) : gains, 0, tableau[row], 0, gains.length);
      if (row < rows) {
        basis[row] = gains.length + row;
        tableau[row][basis[row]] = Rational.ONE;
        tableau[row][last] = b.get(row);
      }
    }
    for (int column = 0; column < last; column++) {
      if (tableau[rows][column].signum() > 0) {
        int row = leaving(tableau, basis, column);
        if (row < 0) {
          return Optional.empty();
        }
        pivot(tableau, row, column);
        basis[row] = column;
        column = -1;
      }
    }
    return Optional.of(tableau[rows][last].negate());
  }

  /** Returns the least total length of sets that cover the demands, by the dual program. */
  public static Rational shortestCover(List<int[]> sets, Rational[] demands) {
    List<Rational[]> rows =
        sets.stream()
            .map(
                set -> {
                  Rational[] row = new Rational[demands.length];
                  Arrays.fill(row, Rational.ZERO);
                  Arrays.stream(set).forEach(member -> row[member] = Rational.ONE);
                  return row;
                })
            .toList();
    return maximum(rows, sets.stream().map(set -> Rational.ONE).toList(), demands).orElseThrow();
  }

  private static int leaving(Rational[][] tableau, int[] basis, int column) {
    int best = -1;
    Rational least = null;
    for (int row = 0; row < basis.length; row++) {
      if (tableau[row][column].signum() > 0) {
        Rational ratio = tableau[row][tableau[row].length - 1].dividedBy(tableau[row][column]);
        if (least == null
            || ratio.compareTo(least) < 0
            || (ratio.equals(least) && basis[row] < basis[best])) {
          best = row;
          least = ratio;
        }
      }
    }
    return best;
  }

  private static void pivot(Rational[][] tableau, int row, int column) {
    Rational[] lead = tableau[row];
    Rational pivot = lead[column];
    Arrays.setAll(lead, at -> lead[at].dividedBy(pivot));
    for (int other = 0; other < tableau.length; other++) {
      Rational[] line = tableau[other];
      Rational multiple = line[column];
      if (other != row && multiple.signum() != 0) {
        Arrays.setAll(line, at -> line[at].minus(multiple.times(lead[at])));
      }
    }
  }
}
