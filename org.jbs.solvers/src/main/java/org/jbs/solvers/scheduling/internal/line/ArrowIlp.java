package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.IntegerModel;
import org.jbs.solvers.internal.worker.IntegerResult;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;
import org.jbs.solvers.scheduling.Schedule;

/**
 * Solves the integer program (2.1) to (2.5) of Erlebach et al. with CP-SAT; optimal, for arrows and
 * segments.
 *
 * <p>It starts with the cliques that the relaxation needed, and adds those that each solution
 * overloads. Every solve is of a relaxation, so its bound holds.
 */
final class ArrowIlp extends LineAlgorithm {
  private static final double FIXED_WORK = 10;
  private static final double LEAST_WORK = 0.02;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "arrow-ilp",
        "On a line, for arrows or segments: solves the integer program over cliques.",
        "optimal",
        cite("Section 2.6"));
  }

  @Override
  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget) {
    try (Worker worker = Worker.open(search)) {
      return solve(arrows, search, budget, worker);
    }
  }

  boolean solve(UserArrows arrows, Search<Schedule> search, Budget budget, Worker worker) {
    CliqueLp relaxation = new CliqueLp(arrows);
    relaxation
        .solve(worker, search, budget)
        .ifPresent(values -> close(arrows, relaxation, values, worker, search));
    boolean closed =
        search.value().isPresent() && search.value().equals(search.bound().map(Bound::value));
    if (closed) {
      guarantee(Rational.ONE, search);
    }
    return closed;
  }

  private static void close(
      UserArrows arrows,
      CliqueLp relaxation,
      double[] start,
      Worker worker,
      Search<Schedule> search) {
    Stretch stretch = relaxation.stretch;
    IntegerModel model = new IntegerModel();
    double[] values = new double[stretch.variables()];
    for (int variable = 0; variable < values.length; variable++) {
      values[model.newBoolean()] = start[variable] > 0.5 ? 1 : 0;
    }
    int rounds = model.newInteger(LineAuto.bound(search), arrows.size());
    model.minimise(rounds);
    model.knownBound(LineAuto.bound(search));
    List<Row> rows = relaxation.rows;
    boolean[] fromRight = new boolean[arrows.size()];
    double work = WorkerEffort.untilStopped(search, FIXED_WORK).work();
    while (true) {
      stretch.select(values, fromRight);
      search.offer(arrows.schedule(fromRight));
      if (work <= 0 || search.stopped()) {
        return;
      }
      for (Row row : rows) {
        model.addLinear(
            IntegerModel.NO_LOWER,
            row.limit(0),
            CliqueLp.terms(row, rounds),
            CliqueLp.factors(row));
      }
      IntStream.range(0, values.length).forEach(at -> model.hint(at, (long) values[at]));
      IntegerResult result =
          worker.solve(model, WorkerEffort.work(work).with("linearization_level:2"));
      result
          .bound()
          .ifPresent(
              least -> search.prove(Places.searched(arrows, 0, arrows.size(), (int) least - 1)));
      if (!result.hasSolution()) {
        return;
      }
      work -= Math.max(LEAST_WORK, result.work());
      Arrays.setAll(values, variable -> (double) result.value(variable));
      rows = stretch.overloaded(values, (double) result.objective());
    }
  }
}
