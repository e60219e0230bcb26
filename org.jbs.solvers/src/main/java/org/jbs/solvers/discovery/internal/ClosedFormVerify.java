package org.jbs.solvers.discovery.internal;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/** Gives the {@link ClosedForm} by name. */
final class ClosedFormVerify implements Algorithm<DiscoveryInstance, Queries> {
  private static final String SOURCE = Thesis.cite("Lemmas 4.13 to 4.17");

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "closed-form",
        "Writes down the optimum of a path, cycle, complete graph, tree or grid, and by distances of a hypercube.",
        "optimal",
        SOURCE);
  }

  @Override
  public Optional<String> failedPrecondition(DiscoveryInstance instance) {
    if (ClosedForm.of(new Topology(instance)).isPresent()) {
      return Optional.empty();
    }
    if (!instance.pinned().isEmpty()) {
      return Optional.of("the closed forms are for graphs without pins");
    }
    return Optional.of(
        instance.model() == QueryModel.LAYERS
            ? "the graph is no tree, cycle, complete graph or grid"
            : "the graph is no tree, complete graph, cycle of 7 or more nodes, grid other than 2 by 2 and 3 by 3, or hypercube of 3 or more dimensions");
  }

  @Override
  public void run(DiscoveryInstance instance, Search<Queries> search) {
    search.offer(ClosedForm.of(new Topology(instance)).orElseThrow().queries());
    search.guarantee(new Guarantee(Rational.ONE, SOURCE, false));
  }
}
