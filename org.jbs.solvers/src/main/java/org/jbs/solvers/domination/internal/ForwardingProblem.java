package org.jbs.solvers.domination.internal;

import java.util.List;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.ForwardingInstance;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;

/** Gathers the algorithms, the bounds and the checker of forwarding sets. */
public final class ForwardingProblem extends ServiceProblem<ForwardingInstance> {
  public ForwardingProblem() {
    super("forward");
  }

  @Override
  public List<Algorithm<ForwardingInstance, CoveringSet>> implementations() {
    return autoAnd(new Greedy(), new Quadrants());
  }

  @Override
  Service newService(ForwardingInstance instance) {
    return RadioService.ofRelays(instance);
  }

  @Override
  Decimals weights(ForwardingInstance instance) {
    return instance.stations().weights();
  }

  /** Returns the stations and users two hops from the source. */
  public Points receivers(ForwardingInstance instance) {
    return ((RadioService) service(instance)).points();
  }

  @Override
  public List<Violation> check(ForwardingInstance instance, CoveringSet selection) {
    return SelectionChecker.check(instance, selection);
  }

  @Override
  public void digest(ForwardingInstance instance, Digest digest) {
    digestStations(instance.stations(), digest).add(instance.users()).add(instance.source());
  }
}
