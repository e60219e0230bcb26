package org.jbs.solvers.scheduling;

import org.jbs.solvers.Problem;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;
import org.jbs.solvers.scheduling.internal.serve.ServeProblem;

/** The entry to joint base station scheduling. */
public final class Scheduling {
  /** Finds a station and a round for every transmission, in the fewest rounds. */
  public static final Problem<SchedulingInstance, Schedule> PROBLEM = new SchedulingProblem();

  /** Finds a schedule of a given length that serves the greatest weight of users in full. */
  public static final Problem<ServeInstance, Schedule> SERVE = new ServeProblem();

  private Scheduling() {}
}
