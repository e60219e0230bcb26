package org.jbs.solvers.discovery.internal;

import java.util.List;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.spi.Algorithm;

/** Offline network verification. */
public final class VerifyProblem extends QueryProblem {
  public VerifyProblem() {
    super("verify");
  }

  @Override
  public List<Algorithm<DiscoveryInstance, Queries>> implementations() {
    return List.of(
        new AutoVerify(), new GreedyQueries(), new ExactVerify(), new ClosedFormVerify());
  }
}
