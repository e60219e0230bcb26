package org.jbs.solvers.internal.worker;

/** An optimal solution of a linear program, with its duals. */
public final class LinearSolution {
  private final double objective;
  private final long iterations;
  private final double[] values;
  private final double[] duals;

  LinearSolution(Message reply) {
    objective = reply.nextReal();
    iterations = reply.nextLong();
    values = reply.nextReals();
    duals = reply.nextReals();
  }

  public double objective() {
    return objective;
  }

  /** Returns the simplex steps of this solve, a measure of work that repeats exactly. */
  public long iterations() {
    return iterations;
  }

  public double value(int column) {
    return values[column];
  }

  /** Returns the change of the objective for each unit by which the row's tight bound rises. */
  public double dual(int row) {
    return duals[row];
  }

  public double[] values() {
    return values.clone();
  }
}
