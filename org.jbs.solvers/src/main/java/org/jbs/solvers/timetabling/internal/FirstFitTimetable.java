package org.jbs.solvers.timetabling.internal;

import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** Rounds demands up to slots and gives each node the first free ones. A baseline. */
final class FirstFitTimetable implements Algorithm<TimetableInstance, Timetable> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "first-fit",
        "Cuts time into slots and gives each node, in degeneracy order, the first free ones.",
        "none",
        "JBS");
  }

  @Override
  public void run(TimetableInstance instance, Search<Timetable> search) {
    Slots slots = Slots.coarse(instance, search.bound().orElseThrow().value());
    search.offer(slots.timetable(slots.firstFit(Adjacency.of(instance.graph()))));
  }
}
