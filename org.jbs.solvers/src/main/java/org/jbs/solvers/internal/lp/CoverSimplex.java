package org.jbs.solvers.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method for covering demands by sets at least total length.
 *
 * <p>It keeps the inverse of the basis in full, which suits the dense bases of this program: a
 * pivot takes O(rows²). Devex pricing; the demands are perturbed against cycling. It runs in this
 * process because column generation re-solves every few pivots and previews may not start OR-Tools.
 * No bound rests on its accuracy: it only proposes prices.
 */
public final class CoverSimplex {
  private static final double TOLERANCE = 1e-10;
  private static final double MIN_PIVOT = 1e-7;

  private final int rows;

  /** The largest demand. All are divided by it, so that the tolerances fit any unit. */
  private final double scale;

  private final double[] wanted;
  private final double[] demands;
  private final List<Column> pool = new ArrayList<>();
  private final Column[] singles;
  private final Column[] basis;

  /** By column, so that the product with a set adds whole arrays. */
  private final double[][] inverse;

  private final double[] values;
  private final double[] prices;
  private final double[] direction;
  private final double[] pivotRow;
  private int pivotsSinceRefresh;

  /** Starts from one set for each row. The demands are positive. */
  public CoverSimplex(double[] rowDemands) {
    scale = Arrays.stream(rowDemands).max().orElse(1);
    wanted = Arrays.stream(rowDemands).map(demand -> demand / scale).toArray();
    rows = wanted.length;
    SplittableRandom random = new SplittableRandom(0);
    demands =
        Arrays.stream(wanted).map(demand -> demand * (1 + 1e-8 * random.nextDouble())).toArray();
    singles = new Column[rows];
    for (int row = 0; row < rows; row++) {
      singles[row] = new Column(new int[] {row}, false);
      singles[row].basic = true;
      pool.add(singles[row]);
      pool.add(new Column(new int[] {row}, true));
    }
    basis = singles.clone();
    inverse = new double[rows][rows];
    values = new double[rows];
    prices = new double[rows];
    direction = new double[rows];
    pivotRow = new double[rows];
    refresh();
  }

  /** Adds a set of distinct rows, without copying it. */
  public void add(int[] set) {
    Column column = new Column(set, false);
    column.reducedCost = 1 - column.times(prices);
    pool.add(column);
  }

  /** Returns the dual value of each row; the array must not be changed. */
  public double[] prices() {
    return prices;
  }

  /** Returns the total length of the basis for the demands as they were given. */
  public double length() {
    return scale * IntStream.range(0, rows).mapToDouble(row -> prices[row] * wanted[row]).sum();
  }

  /** Returns the sets that were added and are still kept. */
  public List<int[]> addedSets() {
    return pool.stream().skip(2L * rows).map(column -> column.members).toList();
  }

  /** Returns the sets of the cover so far. */
  public List<int[]> basicSets() {
    return Arrays.stream(basis)
        .filter(column -> !column.surplus)
        .map(column -> column.members)
        .toList();
  }

  /** Returns the lengths of the {@link #basicSets}. */
  public double[] lengths() {
    return IntStream.range(0, rows)
        .filter(row -> !basis[row].surplus)
        .mapToDouble(row -> values[row] * scale)
        .toArray();
  }

  /**
   * Returns by how much each row is covered beyond its demand, in parts of the largest; -1 where
   * the basis holds it tight.
   */
  public double[] surpluses() {
    double[] surpluses = new double[rows];
    Arrays.fill(surpluses, -1);
    for (int row = 0; row < rows; row++) {
      if (basis[row].surplus) {
        surpluses[basis[row].members[0]] = Math.max(0, values[row]);
      }
    }
    return surpluses;
  }

  /** Pivots until no known set helps, and tells whether the budget lasted. */
  boolean optimise(Budget budget) {
    pool.forEach(column -> column.norm = 1);
    for (Column entering = entering(); entering != null; entering = entering()) {
      if (budget.isSpent()) {
        return false;
      }
      express(entering);
      int row = leaving();
      if (row < 0) {
        entering.reducedCost = 0;
        continue;
      }
      Column left = basis[row];
      budget.spend(exchange(entering, row) + reprice(entering, left));
      if (++pivotsSinceRefresh > 1000 + 10 * rows) {
        refresh();
      }
    }
    prune();
    return true;
  }

  private @Nullable Column entering() {
    Column best = null;
    double steepest = 0;
    for (Column column : pool) {
      if (!column.basic
          && column.reducedCost < -TOLERANCE
          && column.reducedCost * column.reducedCost > steepest * column.norm) {
        steepest = column.reducedCost * column.reducedCost / column.norm;
        best = column;
      }
    }
    return best;
  }

  private void express(Column column) {
    Arrays.fill(direction, 0);
    double sign = column.surplus ? -1 : 1;
    for (int member : column.members) {
      addScaled(direction, sign, inverse[member]);
    }
  }

  /** Harris's ratio test: of the rows that block about first, the one with the largest pivot. */
  private int leaving() {
    double reach = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      if (direction[row] > MIN_PIVOT) {
        reach = Math.min(reach, (Math.max(0, values[row]) + 1e-13) / direction[row]);
      }
    }
    int best = -1;
    for (int row = 0; row < rows; row++) {
      if (direction[row] > MIN_PIVOT
          && values[row] <= reach * direction[row]
          && (best < 0 || direction[row] > direction[best])) {
        best = row;
      }
    }
    return best;
  }

  private long exchange(Column entering, int row) {
    long steps = (long) rows * (6 + entering.members.length / 4);
    for (int index = 0; index < rows; index++) {
      double factor = inverse[index][row] / direction[row];
      pivotRow[index] = Math.abs(factor) < 1e-14 ? 0 : factor;
      if (pivotRow[index] != 0) {
        addScaled(inverse[index], -factor, direction);
        steps += rows / 4;
      }
      inverse[index][row] = pivotRow[index];
    }
    double step = Math.max(0, values[row]) / direction[row];
    addScaled(values, -step, direction);
    values[row] = step;
    basis[row].basic = false;
    basis[row] = entering;
    entering.basic = true;
    return steps;
  }

  private long reprice(Column entered, Column left) {
    double gain = entered.reducedCost;
    addScaled(prices, gain, pivotRow);
    left.reducedCost = 0;
    left.norm = 1;
    long steps = 0;
    for (Column column : pool) {
      if (!column.basic) {
        double entry = column.times(pivotRow);
        column.reducedCost -= gain * entry;
        column.norm = Math.min(1e12, Math.max(column.norm, entry * entry * entered.norm));
        steps += 4 + column.members.length / 2;
      }
    }
    return steps;
  }

  /** Inverts the basis anew, to shed rounding errors. */
  private void refresh() {
    pivotsSinceRefresh = 0;
    List<Column> wanted =
        Arrays.stream(basis)
            .sorted(Comparator.comparingInt(column -> column.members.length))
            .toList();
    boolean[] filled = new boolean[rows];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1;
      basis[row] = singles[row];
    }
    for (Column column : wanted) {
      express(column);
      int best = -1;
      for (int row = 0; row < rows; row++) {
        best =
            !filled[row] && (best < 0 || Math.abs(direction[row]) > Math.abs(direction[best]))
                ? row
                : best;
      }
      if (Math.abs(direction[best]) > TOLERANCE) {
        filled[best] = true;
        exchange(column, best);
      }
    }
    double[] costs = Arrays.stream(basis).mapToDouble(column -> column.surplus ? 0 : 1).toArray();
    Arrays.fill(values, 0);
    for (int index = 0; index < rows; index++) {
      addScaled(values, demands[index], inverse[index]);
      prices[index] = 0;
      for (int row = 0; row < rows; row++) {
        prices[index] += costs[row] * inverse[index][row];
      }
    }
    for (Column column : pool) {
      column.basic = false;
      column.reducedCost = (column.surplus ? 0 : 1) - column.times(prices);
    }
    Arrays.stream(basis).forEach(column -> column.basic = true);
  }

  /** Forgets the least promising sets once there are many. */
  private void prune() {
    if (pool.size() > 6 * rows + 200) {
      List<Column> generated = pool.subList(2 * rows, pool.size());
      generated.sort(Comparator.comparingDouble(column -> column.basic ? -1 : column.reducedCost));
      generated.subList(3 * rows, generated.size()).clear();
    }
  }

  private static void addScaled(double[] target, double factor, double[] source) {
    for (int index = 0; index < target.length; index++) {
      target[index] += factor * source[index];
    }
  }

  /** A set, or the surplus of one row. */
  private static final class Column {
    private final int[] members;
    private final boolean surplus;
    private boolean basic;
    private double reducedCost;
    private double norm = 1;

    Column(int[] members, boolean surplus) {
      this.members = members;
      this.surplus = surplus;
    }

    double times(double[] vector) {
      double sum = 0;
      for (int member : members) {
        sum += vector[member];
      }
      return surplus ? -sum : sum;
    }
  }
}
