package org.jbs.solvers.discovery;

import org.jbs.solvers.Problem;
import org.jbs.solvers.discovery.internal.VerifyProblem;
import org.jbs.solvers.discovery.internal.online.DiscoverProblem;

/** The entry to confirming a graph by queries. The value is the number of queries. */
public final class Discovery {
  /** Chooses the queries knowing the graph. By layers, the optimum is the metric dimension. */
  public static final Problem<DiscoveryInstance, Queries> VERIFY = new VerifyProblem();

  /** Chooses each query knowing only the answers so far. The bound is that of {@link #VERIFY}. */
  public static final Problem<DiscoveryInstance, Queries> DISCOVER = new DiscoverProblem();

  private Discovery() {}
}
