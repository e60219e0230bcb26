package org.jbs.solvers.internal.lp;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.lp.SparseProgram.Ending;
import org.jbs.solvers.internal.run.Budget;

/**
 * One solve by the revised primal simplex method with bounded variables, from any basis.
 *
 * <p>While basic variables lie outside their bounds it minimises the sum of those excesses, and
 * then the cost. Devex pricing, Harris's ratio test, and bounds widened at random against stalling.
 * An ending is only believed on a fresh inverse and the true bounds.
 */
final class BoundedSimplex {
  /** An excess over a bound, or a gain, below these counts as none. */
  private static final double FEASIBLE = 1e-9;

  private static final double OPTIMAL = 1e-9;
  private static final double MIN_PIVOT = 1e-9;
  private static final int PIVOTS_PER_INVERSE = 60;

  /** After so many pivots without a move, bounds are widened by about this part of their size. */
  private static final int STALL = 30;

  private static final double WIDENING = 1e-6;

  /** Devex weights are estimates that only grow; above this one they start again. */
  private static final double STALE_WEIGHT = 1e8;

  private final ScaledProgram program;
  private final Budget budget;
  private final ProductForm inverse;
  private final int[] basis;
  private final double[] values;
  private final double[] lower;
  private final double[] upper;
  private final double[] weights;
  private final double[] duals;
  private final double[] direction;
  private final SplittableRandom random = new SplittableRandom(0);
  private boolean feasible;
  private boolean widened;
  private int movesSinceInverse;
  private int stalled;

  BoundedSimplex(ScaledProgram program, Budget budget) {
    this.program = program;
    this.budget = budget;
    inverse = new ProductForm(program);
    basis = inverse.basis;
    values = program.values;
    lower = program.lower.clone();
    upper = program.upper.clone();
    weights = new double[program.width];
    Arrays.fill(weights, 1);
    duals = new double[program.height];
    direction = new double[program.height];
  }

  double[] duals() {
    return duals;
  }

  Ending run() {
    boolean inverted = refresh();
    while (inverted && budget.spend(program.entries + 2 * inverse.cost())) {
      price();
      int entering = entering();
      if (entering >= 0 && move(entering)) {
        if (stalled > STALL) {
          widen();
        }
        inverted = ++movesSinceInverse < PIVOTS_PER_INVERSE || refresh();
      } else if (movesSinceInverse > 0 || widened) {
        System.arraycopy(program.lower, 0, lower, 0, lower.length);
        System.arraycopy(program.upper, 0, upper, 0, upper.length);
        widened = false;
        inverted = refresh();
      } else if (!feasible) {
        return Ending.INFEASIBLE;
      } else {
        return entering < 0 ? Ending.OPTIMAL : Ending.UNBOUNDED;
      }
    }
    return Ending.UNFINISHED;
  }

  /** Inverts the basis anew and computes its values from the others, to shed rounding errors. */
  private boolean refresh() {
    movesSinceInverse = 0;
    if (!inverse.invert(budget)) {
      return false;
    }
    Arrays.fill(direction, 0);
    for (int variable = 0; variable < program.width; variable++) {
      if (!program.basic[variable]) {
        values[variable] = Math.max(lower[variable], Math.min(upper[variable], values[variable]));
        program.addTo(direction, -values[variable], variable);
      }
    }
    inverse.solve(direction);
    for (int row = 0; row < basis.length; row++) {
      values[basis[row]] = direction[row];
    }
    return true;
  }

  /** Returns 1 for a variable above its bounds, -1 for one below them, and else 0. */
  private int excess(int variable) {
    double value = values[variable];
    double slack = FEASIBLE * Math.max(1, Math.abs(value));
    return value > upper[variable] + slack ? 1 : value < lower[variable] - slack ? -1 : 0;
  }

  private void price() {
    feasible = true;
    for (int row = 0; row < basis.length; row++) {
      duals[row] = excess(basis[row]);
      feasible &= duals[row] == 0;
    }
    if (feasible) {
      Arrays.setAll(duals, row -> program.costs[basis[row]]);
    }
    inverse.solveTransposed(duals);
  }

  private double reducedCost(int variable) {
    return (feasible ? program.costs[variable] : 0) - program.times(variable, duals);
  }

  /** Returns the variable with the steepest gain that has room to move, or -1. */
  private int entering() {
    int best = -1;
    double steepest = 0;
    for (int variable = 0; variable < program.width; variable++) {
      double cost = program.basic[variable] ? 0 : reducedCost(variable);
      if (Math.abs(cost) > OPTIMAL
          && cost * cost > steepest * weights[variable]
          && (cost < 0 ? values[variable] < upper[variable] : values[variable] > lower[variable])) {
        steepest = cost * cost / weights[variable];
        best = variable;
      }
    }
    return best;
  }

  /** Moves a variable until it or a basic one meets a bound; false if none ever does. */
  private boolean move(int entering) {
    double sign = reducedCost(entering) < 0 ? 1 : -1;
    double end = sign > 0 ? upper[entering] : lower[entering];
    double room = Math.abs(end - values[entering]);
    inverse.express(entering, direction);
    int row = leaving(sign);
    double step = row < 0 ? room : Math.min(room, Math.max(0, reach(row, sign, 0)));
    if (Double.isInfinite(step)) {
      return false;
    }
    double stop = row < 0 ? 0 : boundAhead(row, sign);
    stalled = step < FEASIBLE ? stalled + 1 : 0;
    for (int other = 0; other < basis.length; other++) {
      values[basis[other]] -= sign * step * direction[other];
    }
    if (step == room) {
      values[entering] = end;
    } else {
      values[entering] += sign * step;
      values[basis[row]] = stop;
      program.basic[basis[row]] = false;
      reweigh(entering, row);
      program.basic[entering] = true;
      inverse.exchange(row, entering, direction);
    }
    return true;
  }

  /** Of the rows that block about first, returns the one with the largest pivot, or -1. */
  private int leaving(double sign) {
    double limit = Double.MAX_VALUE;
    for (int row = 0; row < basis.length; row++) {
      limit = Math.min(limit, reach(row, sign, FEASIBLE / 10));
    }
    int best = -1;
    for (int row = 0; row < basis.length; row++) {
      if (reach(row, sign, 0) <= Math.max(0, limit)
          && (best < 0 || Math.abs(direction[row]) > Math.abs(direction[best]))) {
        best = row;
      }
    }
    return best;
  }

  /** Returns the step at which a row's basic variable is this far past the bound ahead of it. */
  private double reach(int row, double sign, double overshoot) {
    double speed = -sign * direction[row];
    return Math.abs(speed) < MIN_PIVOT
        ? Double.POSITIVE_INFINITY
        : (boundAhead(row, sign) - values[basis[row]]) / speed + overshoot / Math.abs(speed);
  }

  /** A variable outside its bounds stops where it enters them, and nowhere if it moves away. */
  private double boundAhead(int row, double sign) {
    int variable = basis[row];
    int heading = sign * direction[row] < 0 ? 1 : -1;
    int excess = excess(variable);
    if (excess == heading) {
      return heading * Double.POSITIVE_INFINITY;
    }
    return (excess == 0 ? heading : excess) > 0 ? upper[variable] : lower[variable];
  }

  private void reweigh(int entering, int row) {
    double weight = weights[entering];
    if (weight > STALE_WEIGHT) {
      Arrays.fill(weights, 1);
      return;
    }
    double[] pivotRow = new double[basis.length];
    pivotRow[row] = 1 / direction[row];
    inverse.solveTransposed(pivotRow);
    weights[basis[row]] = 1;
    for (int variable = 0; variable < program.width; variable++) {
      if (!program.basic[variable]) {
        double entry = program.times(variable, pivotRow);
        weights[variable] = Math.max(weights[variable], entry * entry * weight);
      }
    }
    budget.spend(program.entries + inverse.cost());
  }

  /** Gives every basic variable a little room of its own, so that no two block at once. */
  private void widen() {
    for (int variable : basis) {
      double room = WIDENING * (1 + random.nextDouble()) * Math.max(1, Math.abs(values[variable]));
      lower[variable] -= room;
      upper[variable] += room;
    }
    widened = true;
    stalled = 0;
  }
}
