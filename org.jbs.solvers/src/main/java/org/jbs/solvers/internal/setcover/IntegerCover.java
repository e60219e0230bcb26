package org.jbs.solvers.internal.setcover;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.worker.IntegerModel;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;

/** Hands a part to CP-SAT, whose cuts and clause learning reach further than our own searches. */
final class IntegerCover {
  private IntegerCover() {}

  /** Solves for at most this long, and calls back whenever the part has improved. */
  static void solve(Part part, Worker worker, Duration limit, Runnable improved) {
    SetSystem system = part.system;
    IntegerModel model = new IntegerModel();
    int[] sets = IntStream.range(0, system.sets()).map(set -> model.newBoolean()).toArray();
    for (int element = 0; element < system.elements(); element++) {
      model.addClause(system.setsOf(element));
    }
    model.minimise(sets, system.costs);
    model.knownBound(part.bound());
    Arrays.stream(sets).forEach(set -> model.hint(set, 0));
    Arrays.stream(part.incumbent.cover()).forEach(set -> model.hint(set, 1));
    worker.solve(
        model,
        WorkerEffort.work(Double.POSITIVE_INFINITY)
            .withTimeLimit(limit)
            .with("linearization_level:2"),
        result -> {
          if (result.hasSolution()) {
            part.incumbent.offer(Arrays.stream(sets).filter(result::holds).toArray());
          }
          result.bound().ifPresent(part::raiseBound);
          improved.run();
        });
  }
}
