package org.jbs.solvers.scheduling.internal.line;

import java.util.List;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/** The paper's algorithms on a line. */
public final class LineAlgorithms {
  private LineAlgorithms() {}

  public static List<Algorithm<SchedulingInstance, Schedule>> all() {
    return List.of(
        new ArrowColouring(),
        new ArrowIndependentSets(),
        new EvenSpacing(),
        new ThreeStations(),
        new RoundsDecision(),
        new LpRounding(),
        new ArrowIlp());
  }
}
