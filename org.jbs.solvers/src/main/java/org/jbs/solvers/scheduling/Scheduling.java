package org.jbs.solvers.scheduling;

import org.jbs.solvers.Problem;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;

/** The entry to joint base station scheduling. */
public final class Scheduling {
  /** Finds a station and a round for every transmission, in the fewest rounds. */
  public static final Problem<SchedulingInstance, Schedule> PROBLEM = new SchedulingProblem();

  private Scheduling() {}
}
