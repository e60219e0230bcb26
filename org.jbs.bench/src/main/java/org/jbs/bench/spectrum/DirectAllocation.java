package org.jbs.bench.spectrum;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * The CP-SAT model that a planner would write: a start for each terminal, no overlap in a sector,
 * and an order for each conflict. It runs with the default settings on all cores.
 */
final class DirectAllocation {
  private DirectAllocation() {}

  /** Takes whole demands and a whole guard. */
  static Optional<Allocation> solve(SpectrumInstance instance, Duration limit) {
    Loader.loadNativeLibraries();
    int size = instance.size();
    long guard = instance.guard().longValueExact();
    long[] demands =
        IntStream.range(0, size)
            .mapToLong(each -> instance.demand(each).longValueExact())
            .toArray();
    long widest = Arrays.stream(demands).sum() + guard * size;
    CpModel model = new CpModel();
    IntVar span = model.newIntVar(0, widest, "");
    IntVar[] starts = new IntVar[size];
    Map<Integer, List<IntervalVar>> sectors = new TreeMap<>();
    for (int terminal = 0; terminal < size; terminal++) {
      starts[terminal] = model.newIntVar(0, widest, "");
      model.addLessOrEqual(LinearExpr.affine(starts[terminal], 1, demands[terminal]), span);
      sectors
          .computeIfAbsent(instance.sectorOf(terminal), sector -> new ArrayList<>())
          .add(model.newFixedSizeIntervalVar(starts[terminal], demands[terminal], ""));
      for (int other : instance.conflicts().neighbours(terminal)) {
        if (other < terminal && instance.sectorOf(other) != instance.sectorOf(terminal)) {
          BoolVar below = model.newBoolVar("");
          model
              .addLessOrEqual(
                  LinearExpr.affine(starts[terminal], 1, demands[terminal] + guard), starts[other])
              .onlyEnforceIf(below);
          model
              .addLessOrEqual(
                  LinearExpr.affine(starts[other], 1, demands[other] + guard), starts[terminal])
              .onlyEnforceIf(below.not());
        }
      }
    }
    sectors.values().forEach(model::addNoOverlap);
    model.minimize(span);
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds((double) limit.toMillis() / 1000);
    CpSolverStatus status = solver.solve(model);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return Optional.empty();
    }
    double[] lower =
        Arrays.stream(starts).mapToDouble(start -> (double) solver.value(start)).toArray();
    double[] upper =
        IntStream.range(0, size)
            .mapToDouble(each -> lower[each] + (double) demands[each])
            .toArray();
    return Optional.of(Allocation.of(Decimals.of(lower), Decimals.of(upper)));
  }
}
