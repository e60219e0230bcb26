package org.jbs.solvers.selection.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.independent.CliqueCover;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.worker.IntegerModel;
import org.jbs.solvers.internal.worker.Worker;
import org.jbs.solvers.internal.worker.WorkerEffort;

/** The model for CP-SAT: every edge, and the groups that the relaxation found to matter. */
final class SetPacking {
  private SetPacking() {}

  /** Solves for half the time left, and reports each better set and bound. */
  static void solve(
      WeightedGraph graph,
      CliqueCover cover,
      int[] known,
      Search<?> search,
      Consumer<int[]> sets,
      LongConsumer bounds) {
    IntegerModel model = new IntegerModel();
    int[] nodes = IntStream.generate(model::newBoolean).limit(graph.size()).toArray();
    for (int node : nodes) {
      model.hint(node, 0);
      Arrays.stream(graph.adjacency().neighbours(node))
          .filter(other -> other < node)
          .forEach(other -> model.addAtMostOne(node, other));
    }
    Arrays.stream(known).forEach(node -> model.hint(node, 1));
    cover.cliques().forEach(group -> model.addSum(0, group.capacity(), group.members()));
    long grain = Arrays.stream(graph.weights()).reduce(0, WholeWeights::gcd);
    model.maximise(nodes, Arrays.stream(graph.weights()).map(weight -> weight / grain).toArray());
    model.knownBound(cover.total() / grain);
    WorkerEffort effort =
        WorkerEffort.untilStopped(search, 0)
            .withTimeLimit(search.remaining().dividedBy(2))
            .with("linearization_level:2");
    try (Worker worker = Worker.open(search)) {
      worker.solve(
          model,
          effort,
          result -> {
            if (result.hasSolution()) {
              sets.accept(Arrays.stream(nodes).filter(result::holds).toArray());
            }
            result.bound().ifPresent(bound -> bounds.accept(bound * grain));
          });
    }
  }
}
