package org.jbs.bench.codetree;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.InsertionInstance;

/**
 * The model that one would write for CP-SAT: a variable for each node, and at most one on each
 * path.
 */
final class DirectInsertion {
  private DirectInsertion() {}

  /** Returns the optimum if it is proven in time. */
  static OptionalLong optimum(InsertionInstance instance, Duration limit) {
    Loader.loadNativeLibraries();
    int height = instance.tree().height();
    CpModel model = new CpModel();
    long[] counts = new long[height + 1];
    counts[instance.level()]++;
    instance.tree().codes().forEach(code -> counts[code.level()]++);
    BoolVar[][] used = new BoolVar[height + 1][];
    for (int level = 0; level <= height; level++) {
      used[level] = new BoolVar[1 << (height - level)];
      Arrays.setAll(used[level], at -> model.newBoolVar(""));
      model.addEquality(LinearExpr.sum(used[level]), counts[level]);
    }
    IntStream.range(0, 1 << height)
        .forEach(
            leaf ->
                model.addAtMostOne(
                    IntStream.rangeClosed(0, height)
                        .mapToObj(level -> used[level][leaf >> level])
                        .toArray(BoolVar[]::new)));
    LinearExprBuilder placed = LinearExpr.newBuilder().add(instance.tree().codes().size() + 1);
    for (Code code : instance.tree().codes()) {
      placed.addTerm(used[code.level()][(int) code.at()], -1);
    }
    model.minimize(placed);
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1000.0);
    return solver.solve(model) == CpSolverStatus.OPTIMAL
        ? OptionalLong.of(Math.round(solver.objectiveValue()))
        : OptionalLong.empty();
  }
}
