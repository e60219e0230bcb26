package org.jbs.solvers.codetree.internal;

/**
 * The ellipsoid method's search region. For a convex function of a few variables it needs no step
 * sizes and does not mind that the variables differ in scale.
 */
final class Ellipsoid {
  final double[] centre;
  private final double[][] form;

  /** Encloses the box from the origin to a corner, in at least two dimensions. */
  Ellipsoid(double[] corner) {
    int size = corner.length;
    centre = new double[size];
    form = new double[size][size];
    for (int axis = 0; axis < size; axis++) {
      centre[axis] = corner[axis] / 2;
      form[axis][axis] = size * centre[axis] * centre[axis];
    }
  }

  /**
   * Keeps the part where a linear function lies at least {@code depth} below its value at the
   * centre.
   *
   * @return how much further than that it can fall; if not positive, nothing is left
   */
  double cut(double[] slope, double depth) {
    int size = centre.length;
    double[] step = new double[size];
    double squared = 0;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        step[row] += form[row][column] * slope[column];
      }
      squared += step[row] * slope[row];
    }
    double reach = Math.sqrt(Math.max(0, squared));
    if (reach <= depth) {
      return 0;
    }
    double share = depth / reach;
    double advance = (1 + size * share) / (size + 1);
    double shrink = 2 * advance / (1 + share) / squared;
    double grow = (1 - share * share) * size * size / (size * size - 1);
    for (int row = 0; row < size; row++) {
      centre[row] -= advance * step[row] / reach;
      for (int column = 0; column < size; column++) {
        form[row][column] = grow * (form[row][column] - shrink * (step[row] * step[column]));
      }
    }
    return reach - depth;
  }
}
