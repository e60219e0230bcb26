package org.jbs.solvers.monitoring;

import org.jbs.solvers.Problem;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.monitoring.internal.MonitorProblem;

/** The entry to minimum-weight vertex covers. */
public final class Monitoring {
  /** Finds the lightest nodes that touch every edge. */
  public static final Problem<MonitorInstance, CoveringSet> PROBLEM = new MonitorProblem();

  private Monitoring() {}
}
