package org.jbs.solvers.internal.worker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A linear program that may grow between solves; each starts from the last basis.
 *
 * <p>Rows and columns are numbered from 0 as they are added. An index may occur only once in a row
 * or column. Closing frees the program's memory in the worker.
 */
public final class LinearProgram implements AutoCloseable {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Worker worker;
  private final int id;
  private final boolean maximises;
  private final Message steps = new Message();
  private int sentSteps;
  private int generation;
  private int rows;
  private int columns;

  LinearProgram(Worker worker, int id, boolean maximises) {
    this.worker = worker;
    this.id = id;
    this.maximises = maximises;
  }

  /** Adds a variable that occurs in no row yet. */
  public int addColumn(double lower, double upper, double cost) {
    return addColumn(lower, upper, cost, new int[0], new double[0]);
  }

  /** Adds a variable with coefficient 1 in the given rows. */
  public int addColumn(double lower, double upper, double cost, int[] inRows) {
    return addColumn(lower, upper, cost, inRows, ones(inRows.length));
  }

  public int addColumn(double lower, double upper, double cost, int[] inRows, double[] factors) {
    requireTerms(inRows, factors, rows);
    steps.put(Op.COLUMN).putReal(lower).putReal(upper).putReal(cost).put(inRows).putReals(factors);
    return columns++;
  }

  /** Adds a row that bounds the sum of the given columns, which may be none yet. */
  public int addRow(double lower, double upper, int... ofColumns) {
    return addRow(lower, upper, ofColumns, ones(ofColumns.length));
  }

  public int addRow(double lower, double upper, int[] ofColumns, double[] factors) {
    requireTerms(ofColumns, factors, columns);
    steps.put(Op.ROW).putReal(lower).putReal(upper).put(ofColumns).putReals(factors);
    return rows++;
  }

  /**
   * Returns an optimal solution, or nothing if there is none, the effort is spent or the worker is
   * not available. It is in floating point and proves nothing until it is rechecked exactly.
   */
  public Optional<LinearSolution> solve(WorkerEffort effort) {
    if (!worker.isAvailable()) {
      return Optional.empty();
    }
    int known = generation == worker.generation() ? sentSteps : 0;
    generation = worker.generation();
    sentSteps = steps.size();
    List<LinearSolution> found = new ArrayList<>();
    worker.exchange(
        Message.of(Op.LINEAR_PROGRAM).put(id).put(maximises).putTail(steps, known),
        effort,
        (op, reply) -> {
          if (reply.nextFlag()) {
            found.add(new LinearSolution(reply));
          }
        });
    return found.stream().findFirst();
  }

  @Override
  public void close() {
    sentSteps = 0;
    worker.child().ifPresent(child -> child.send(Message.of(Op.DISCARD).put(id)));
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static void requireTerms(int[] indices, double[] factors, int count) {
    if (indices.length != factors.length) {
      throw new IllegalArgumentException(indices.length + " terms, " + factors.length + " factors");
    }
    Arrays.stream(indices).forEach(index -> Objects.checkIndex(index, count));
  }
}
