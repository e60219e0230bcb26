package org.jbs.bench.schedule;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.solvers.scheduling.Schedule.Transmission;

/** Runs CP-SAT on a model that has a variable for each transmission in each round. */
public final class DirectRounds {
  private DirectRounds() {}

  /** Returns the transmissions of each round, also of the empty ones, if an answer is found. */
  public static Optional<List<List<Transmission>>> solve(
      CpModel model, List<Map<Transmission, BoolVar>> sends, Duration limit) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1e3);
    CpSolverStatus status = solver.solve(model);
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return Optional.empty();
    }
    return Optional.of(
        sends.stream()
            .map(
                round ->
                    round.keySet().stream()
                        .filter(sent -> solver.booleanValue(round.get(sent)))
                        .toList())
            .toList());
  }
}
