package org.jbs.solvers.internal.lp;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A column or a row's slack in the caller's units, and where the last solve left it. */
final class Variable {
  final IntArrayList rows = new IntArrayList();
  final DoubleArrayList factors = new DoubleArrayList();
  final double cost;
  double lower;
  double upper;
  double value;
  boolean basic;

  Variable(double lower, double upper, double cost) {
    if (!Double.isFinite(cost)) {
      throw new IllegalArgumentException("the cost " + cost + " is not finite");
    }
    this.cost = cost;
    bound(lower, upper);
  }

  void bound(double least, double most) {
    if (!(least <= most) || least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("no number lies between " + least + " and " + most);
    }
    lower = least;
    upper = most;
  }

  /**
   * Returns the size of the smaller bound that is neither 0 nor infinite, or 0 if there is none.
   */
  double size() {
    double size =
        Math.min(
            lower == 0 ? Double.POSITIVE_INFINITY : Math.abs(lower),
            upper == 0 ? Double.POSITIVE_INFINITY : Math.abs(upper));
    return Double.isFinite(size) ? size : 0;
  }

  void enter(int row, double factor) {
    if (factor != 0) {
      rows.add(row);
      factors.add(factor);
    }
  }
}
