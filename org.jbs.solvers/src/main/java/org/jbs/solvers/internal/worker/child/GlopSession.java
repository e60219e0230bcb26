package org.jbs.solvers.internal.worker.child;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.jbs.solvers.internal.worker.Message;
import org.jbs.solvers.internal.worker.Op;

/** One linear program in GLOP, which keeps its basis between solves. */
final class GlopSession {
  private final MPSolver solver = MPSolver.createSolver("GLOP");
  private final List<MPVariable> columns = new ArrayList<>();
  private final List<MPConstraint> rows = new ArrayList<>();

  /** Applies the steps of a request, solves, and returns the reply. */
  Message solve(Message request) {
    solver.objective().setOptimizationDirection(request.nextFlag());
    // New rows leave the last basis dual feasible; new columns do not.
    boolean dualFeasible = true;
    for (Op op = request.nextOp(); op != Op.SOLVE; op = request.nextOp()) {
      dualFeasible &= op != Op.COLUMN;
      apply(op, request);
    }
    Limits limits = Limits.read(request);
    String parameters =
        String.join(
            " ",
            "max_deterministic_time:" + limits.work(),
            "max_time_in_seconds:" + limits.seconds(),
            limits.parameters().contains("use_dual_simplex")
                ? ""
                : "use_dual_simplex:" + dualFeasible,
            limits.parameters());
    if (!solver.setSolverSpecificParametersAsString(parameters)) {
      throw new IllegalArgumentException("GLOP refuses the parameters " + parameters);
    }
    // Presolve would change the program's shape from solve to solve, and so lose the basis.
    MPSolverParameters common = new MPSolverParameters();
    common.setIntegerParam(
        MPSolverParameters.IntegerParam.PRESOLVE,
        MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    if (solver.solve(common) != MPSolver.ResultStatus.OPTIMAL) {
      return Message.of(Op.DONE).put(false);
    }
    return Message.of(Op.DONE)
        .put(true)
        .putReal(solver.objective().value())
        .put(solver.iterations())
        .putReals(columns.stream().mapToDouble(MPVariable::solutionValue).toArray())
        .putReals(rows.stream().mapToDouble(MPConstraint::dualValue).toArray());
  }

  void free() {
    solver.delete();
  }

  private void apply(Op op, Message step) {
    switch (op) {
      case COLUMN -> {
        MPVariable column = solver.makeNumVar(step.nextReal(), step.nextReal(), "");
        columns.add(column);
        solver.objective().setCoefficient(column, step.nextReal());
        int[] inRows = step.nextInts();
        double[] factors = step.nextReals();
        for (int term = 0; term < inRows.length; term++) {
          rows.get(inRows[term]).setCoefficient(column, factors[term]);
        }
      }
      case ROW -> {
        MPConstraint row = solver.makeConstraint(step.nextReal(), step.nextReal());
        rows.add(row);
        int[] ofColumns = step.nextInts();
        double[] factors = step.nextReals();
        for (int term = 0; term < ofColumns.length; term++) {
          row.setCoefficient(columns.get(ofColumns[term]), factors[term]);
        }
      }
      default -> throw new IllegalArgumentException(op + " is no step of a linear program");
    }
  }
}
