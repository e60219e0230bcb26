package org.jbs.dsl.internal.kinds.discover;

import org.jbs.dsl.internal.ast.DiscoverTask;
import org.jbs.dsl.internal.kinds.verify.QueryBinding;
import org.jbs.solvers.discovery.internal.DiscoverProblem;

/** Binds {@code discover}: queries chosen from the answers so far. */
public final class DiscoverBinding extends QueryBinding<DiscoverTask> {
  public DiscoverBinding() {
    super(new DiscoverProblem(), true);
  }

  @Override
  public String summary() {
    return "Learns every edge and non-edge by queries, seeing only the answers so far. The bound is what verify needs.";
  }
}
