package org.jbs.solvers.discovery.internal.online;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Result;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.internal.QueryProblem;
import org.jbs.solvers.discovery.internal.VerifyProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/**
 * Online network discovery. Each algorithm makes one run against an oracle; the bound is found
 * apart from it.
 */
public final class DiscoverProblem extends QueryProblem {
  public DiscoverProblem() {
    super("discover");
  }

  @Override
  public List<Algorithm<DiscoveryInstance, Queries>> implementations() {
    return List.of(
        new Online(new HypothesisExplorer()),
        new Online(new SpanningTreeExplorer()),
        new Online(new RandomExplorer()));
  }

  @Override
  public Bound quickBound(DiscoveryInstance instance, BooleanSupplier cancelled) {
    return offline(super.quickBound(instance, cancelled));
  }

  private static Bound offline(Bound bound) {
    return new Bound(
        bound.value(), "even with the graph in view, " + bound.reason(), bound.certificate());
  }

  private record Online(Explorer explorer) implements Algorithm<DiscoveryInstance, Queries> {
    @Override
    public AlgorithmInfo info() {
      return explorer.info();
    }

    @Override
    public Optional<String> failedPrecondition(DiscoveryInstance instance) {
      return instance.pinned().isEmpty() || explorer.resumes()
          ? explorer.failedPrecondition(instance.model())
          : Optional.of("it must make the first query itself, and pins come first");
    }

    @Override
    public void run(DiscoveryInstance instance, Search<Queries> search) {
      Survey survey = Survey.of(Oracle.of(instance));
      instance.pinned().forEach(survey::ask);
      explorer.explore(survey, search.seed(), search::interrupted);
      boolean finished = survey.isComplete();
      // A survey takes no query once all is known, but a pin is made in any case.
      search.offer(
          new Queries(
              Stream.concat(instance.pinned().stream(), Arrays.stream(survey.finish()).boxed())
                  .distinct()
                  .toList()));
      if (!finished) {
        search.warn("the exploration was cut short, so every node with an open pair is queried");
      }
      if (!search.stopped()) {
        proveOfflineOptimum(instance, search);
      }
      if (finished && instance.pinned().isEmpty()) {
        explorer
            .guarantee(instance, search.bound().orElseThrow().value())
            .ifPresent(search::guarantee);
      }
    }

    /** Takes only the bound of the offline solver, whose answers have seen the graph. */
    private static void proveOfflineOptimum(DiscoveryInstance instance, Search<Queries> search) {
      Result<Queries> verified = new VerifyProblem().solveFor(search, instance);
      verified.bound().map(DiscoverProblem::offline).ifPresent(search::prove);
      verified.warnings().forEach(search::warn);
    }
  }
}
