package org.jbs.solvers.codetree.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Bounds the codes that can stay, by a Lagrangian relaxation of each level's room.
 *
 * <p>A split node that stays pays its level's price, a code that stays earns 1, and the room is
 * credited at its price. One pass up the shapes finds the best balance. It is an upper bound for
 * any prices, and is computed in whole thousandths, so rounding cannot spoil it.
 */
final class LevelPrices {
  static final long UNIT = 1000;
  private static final double PRECISION = 0.01;

  final long[] prices;

  /** The best balance of each shape, as of the last evaluation. */
  private final long[][] balance;

  private final Shapes shapes;

  LevelPrices(Shapes shapes) {
    this.shapes = shapes;
    prices = new long[shapes.top + 1];
    balance = new long[shapes.top + 1][];
    for (int level = 0; level <= shapes.top; level++) {
      balance[level] = new long[shapes.count(level)];
      balance[level][Shapes.CODE] = UNIT;
    }
  }

  /** Returns how many codes must move, by the present prices. */
  int movesNeeded() {
    long staying = evaluate(shapes.top, shapes.occurrences[shapes.top]) / UNIT;
    return (int) Math.max(0, shapes.codes - staying);
  }

  /** Prices the one level that proves most: its emptiest nodes beyond its room must be cleared. */
  void priceScarcestLevel() {
    long most = 0;
    for (int level = 1; level <= shapes.top; level++) {
      int[] codesIn = shapes.codesIn[level];
      int[] nodes = Shapes.ascending(shapes.occurrences[level], shape -> codesIn[shape]);
      int surplus = nodes.length - shapes.room[level];
      long moves = Arrays.stream(nodes, 0, surplus).map(shape -> codesIn[shape]).sum();
      if (moves > most) {
        most = moves;
        Arrays.fill(prices, 0);
        prices[level] = UNIT * codesIn[nodes[surplus - 1]];
      }
    }
  }

  /** Returns what a split node's children are worth, as of the last evaluation. */
  long worth(int level, int shape) {
    long[] below = balance[level - 1];
    return below[shapes.left[level][shape]] + below[shapes.right[level][shape]];
  }

  /** Returns the price of all room up to a level. */
  long credit(int top) {
    long credit = 0;
    for (int level = 1; level <= top; level++) {
      credit += prices[level] * shapes.room[level];
    }
    return credit;
  }

  /** Bounds, in thousandths, the codes that can stay on or beneath the given nodes of a level. */
  long evaluate(int top, int[] counts) {
    for (int level = 1; level <= top; level++) {
      for (int shape = Shapes.FIRST_SPLIT; shape < balance[level].length; shape++) {
        balance[level][shape] = Math.max(0, worth(level, shape) - prices[level]);
      }
    }
    long total = credit(top);
    for (int shape = 0; shape < counts.length; shape++) {
      total += counts[shape] * balance[top][shape];
    }
    return total;
  }

  /** Lowers that bound by changing the prices, until it is least or falls below a goal. */
  long improve(int top, int[] counts, long goal, Budget budget) {
    long best = evaluate(top, counts);
    long[] bestPrices = prices.clone();
    int[] scarce =
        IntStream.rangeClosed(1, top)
            .filter(level -> Shapes.splitNodes(shapes.occurrences[level]) > shapes.room[level])
            .toArray();
    double[] corner = new double[Math.max(2, scarce.length)];
    Arrays.setAll(corner, axis -> axis < scarce.length ? dearest(scarce[axis]) : 1);
    Ellipsoid region = new Ellipsoid(corner);
    long steps = IntStream.rangeClosed(0, top).map(shapes::count).sum() + 4L * top * top;
    double promise = 1;
    int rounds = 40 * corner.length * corner.length;
    while (best >= goal && promise > PRECISION && rounds-- > 0 && !budget.isSpent()) {
      budget.spend(steps);
      if (cutNegativePrice(region)) {
        continue;
      }
      for (int axis = 0; axis < scarce.length; axis++) {
        prices[scarce[axis]] = Math.round(UNIT * Math.min(region.centre[axis], shapes.codes));
      }
      long value = evaluate(top, counts);
      if (value < best) {
        best = value;
        bestPrices = prices.clone();
      }
      double[] unused = unusedRoom(top, counts);
      double[] slope = new double[corner.length];
      Arrays.setAll(slope, axis -> axis < scarce.length ? unused[scarce[axis]] : 0);
      promise = region.cut(slope, (double) (value - best) / UNIT);
    }
    System.arraycopy(bestPrices, 0, prices, 0, prices.length);
    return evaluate(top, counts);
  }

  private double dearest(int level) {
    return Arrays.stream(shapes.codesIn[level]).max().orElse(1);
  }

  private static boolean cutNegativePrice(Ellipsoid region) {
    for (int axis = 0; axis < region.centre.length; axis++) {
      if (region.centre[axis] < 0) {
        double[] slope = new double[region.centre.length];
        slope[axis] = -1;
        region.cut(slope, -region.centre[axis]);
        return true;
      }
    }
    return false;
  }

  /** Returns the room that the last evaluation left on each level, which is a subgradient. */
  private double[] unusedRoom(int top, int[] counts) {
    double[] unused = new double[top + 1];
    int[] staying = counts.clone();
    for (int level = top; level > 0; level--) {
      for (int shape = Shapes.FIRST_SPLIT; shape < staying.length; shape++) {
        staying[shape] = balance[level][shape] > 0 ? staying[shape] : 0;
      }
      unused[level] = shapes.room[level] - Shapes.splitNodes(staying);
      staying = shapes.children(level, staying);
    }
    return unused;
  }
}
