package org.jbs.solvers.scheduling.internal.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.LinearProgram;
import org.jbs.solvers.internal.worker.LinearSolution;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;
import org.jbs.solvers.scheduling.Schedule;

/**
 * The relaxation of the paper's integer program for a whole line, solved by GLOP with the cliques
 * that its solutions overload.
 *
 * <p>A slight cost on long arrows keeps the solutions from wandering among the many optima, each of
 * which would overload new cliques. It moves the optimum by a hundredth of a round at most.
 */
final class CliqueLp {
  private static final double ROUND_COST = 100;
  private static final double NOISE = 1e-3;
  private static final double WORK_PER_SOLVE = 10;
  private static final long STEPS_PER_ARROW = 100;

  final Stretch stretch;
  final List<Row> rows = new ArrayList<>();

  CliqueLp(UserArrows arrows) {
    stretch = new Stretch(arrows, 0, arrows.size(), new int[0]);
  }

  /** Proves the relaxation's bound and returns its solution, or nothing if it had to stop. */
  Optional<double[]> solve(Worker worker, Search<Schedule> search, Budget budget) {
    if (!search.mayUseNativeSolvers()) {
      search.warn("this algorithm needs OR-Tools, which is switched off here");
    }
    try (LinearProgram program = worker.minimise()) {
      double[] costs = stretch.costs(new SplittableRandom(search.seed()), NOISE);
      Arrays.stream(costs).forEach(cost -> program.addColumn(0, 1, cost));
      int rounds = program.addColumn(0, LinearProgram.INFINITY, ROUND_COST * (costs.length + 1));
      while (budget.spend(STEPS_PER_ARROW * stretch.size())) {
        Optional<LinearSolution> found =
            program.solve(
                WorkerEffort.untilStopped(search, WORK_PER_SOLVE)
                    .with("use_dual_simplex:true use_preprocessing:false"));
        if (found.isEmpty()) {
          break;
        }
        LinearSolution solution = found.get();
        budget.spend(solution.iterations() * stretch.size());
        List<Row> overloaded = stretch.overloaded(solution.values(), solution.value(rounds));
        if (overloaded.isEmpty()) {
          Map<Row, Double> duals = new LinkedHashMap<>();
          for (int row = 0; row < rows.size(); row++) {
            duals.put(rows.get(row), Math.abs(solution.dual(row)));
          }
          stretch.bound(duals).prove(search);
          return Optional.of(solution.values());
        }
        for (Row row : overloaded) {
          rows.add(row);
          double[] factors = Arrays.stream(factors(row)).asDoubleStream().toArray();
          program.addRow(-LinearProgram.INFINITY, row.limit(0), terms(row, rounds), factors);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the variables of a clique's row, with that of the rounds last. */
  static int[] terms(Row row, int rounds) {
    return Stream.of(row.plus, row.minus, new int[] {rounds})
        .flatMapToInt(Arrays::stream)
        .toArray();
  }

  static long[] factors(Row row) {
    return IntStream.rangeClosed(0, row.length())
        .mapToLong(at -> at < row.plus.length ? 1 : -1)
        .toArray();
  }
}
