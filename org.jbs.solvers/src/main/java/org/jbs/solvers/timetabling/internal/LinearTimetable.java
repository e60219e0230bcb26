package org.jbs.solvers.timetabling.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.fractional.FractionalColouring;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.internal.ShiftedGrid;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** Solves the link scheduling program by {@link FractionalColouring} alone, from a first fit. */
final class LinearTimetable implements Algorithm<TimetableInstance, Timetable> {
  private static final long UNTIMED_STEPS = 1_500_000_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "column-generation",
        "Solves the linear program over all slices, adding those that its prices call for; needs at most "
            + Words.count(FractionalColouring.MAX_NODES, "node")
            + ".",
        "a proven bound for the instance, which it meets when it runs to its end",
        ShiftedGrid.PAPER + ", Definition 2");
  }

  @Override
  public Optional<String> failedPrecondition(TimetableInstance instance) {
    int size = instance.graph().size();
    return size > FractionalColouring.MAX_NODES
        ? Optional.of(
            "it takes at most "
                + Words.count(FractionalColouring.MAX_NODES, "node")
                + ", not "
                + size)
        : Optional.empty();
  }

  @Override
  public void run(TimetableInstance instance, Search<Timetable> search) {
    Adjacency graph = Adjacency.of(instance.graph());
    Slots slots = Slots.coarse(instance, search.bound().orElseThrow().value());
    List<int[]> start = slots.firstFit(graph);
    search.offer(slots.timetable(start));
    if (!search.stopped()) {
      int[] nodes =
          IntStream.range(0, graph.size()).filter(node -> slots.needs()[node] > 0).toArray();
      FractionalColouring program =
          new FractionalColouring(graph, nodes, instance::demand, search.seed());
      program.suggest(start);
      Budget budget = Budget.of(search, UNTIMED_STEPS, search::stopped);
      program.run(
          search.bound().orElseThrow().value().toDouble(),
          budget,
          prices -> search.prove(TimetableBounds.priced(instance, prices)));
      Slices.offer(instance, program, !budget.isSpent(), search);
    }
  }
}
