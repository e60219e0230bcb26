package org.jbs.solvers.discovery.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Pins;
import org.jbs.solvers.internal.spi.Recheck;

/**
 * What verifying and discovering share: an answer of either is a set that verifies the graph, so
 * their bounds agree.
 */
public abstract class QueryProblem extends AbstractProblem<DiscoveryInstance, Queries> {
  private static final long CLIQUE_STEPS = 2_000_000;
  private static final long QUICKLY_PRICED = 500_000;

  protected QueryProblem(String kind) {
    super(kind, Sense.MINIMISE);
  }

  @Override
  public Bound quickBound(DiscoveryInstance instance, BooleanSupplier cancelled) {
    Topology topology = new Topology(instance);
    Optional<ClosedForm> known = ClosedForm.of(topology);
    if (known.isPresent()) {
      return known.get().bound();
    }
    List<Bound> bounds = new ArrayList<>();
    if (topology.size() >= 2) {
      bounds.addAll(new CountingBounds(topology).all(new Budget(CLIQUE_STEPS, cancelled)));
    }
    List<int[]> twins = topology.twins();
    bounds.add(PairPrices.bound(topology, twins, List.of(), 0));
    if (topology.size() * topology.adjacency.volume() <= QUICKLY_PRICED) {
      Budget budget = Budget.until(cancelled);
      OpenPairs open = topology.allPairs();
      PairSystem sample = new PairSystem(topology, new SplittableRandom(1));
      if (open.addAll(Twins.forced(twins, topology.pinned), budget)
          && sample.extend(open, budget, cancelled)) {
        bounds.add(sample.priced(twins, Prices.quick(sample.build())));
      }
    }
    return bounds.stream()
        .reduce((a, b) -> b.value().compareTo(a.value()) > 0 ? b : a)
        .orElseThrow();
  }

  @Override
  protected List<List<String>> namesInProofs(DiscoveryInstance instance) {
    return List.of(instance.graph().names());
  }

  @Override
  public Recheck recheck(
      DiscoveryInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    NameIndex index = new NameIndex(instance.graph().names());
    Optional<String> unknown =
        certificate.names().stream().filter(name -> index.indexOf(name) < 0).findFirst();
    if (unknown.isPresent()) {
      return new Recheck.Fails("the graph has no node " + unknown.get());
    }
    Topology topology = new Topology(instance);
    return switch (certificate.method()) {
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      case PairPrices.METHOD -> PairPrices.recheck(topology, certificate.terms(), index, cancelled);
      case ClosedForm.METHOD ->
          ClosedForm.of(topology)
              .<Recheck>map(known -> new Recheck.Proves(known.bound().value()))
              .orElseGet(
                  () ->
                      new Recheck.Fails(
                          "the graph is of no family with a closed form, or has pins"));
      default ->
          topology.size() < 2
              ? new Recheck.Proves(Rational.ZERO)
              : new CountingBounds(topology)
                  .recheck(
                      certificate.method(),
                      certificate.names().stream().mapToInt(index::indexOf).toArray());
    };
  }

  @Override
  public void digest(DiscoveryInstance instance, Digest digest) {
    digest.add(instance.graph()).add(instance.model() == QueryModel.LAYERS);
    Pins.digest(instance.pinned(), digest);
  }

  @Override
  public List<Violation> check(DiscoveryInstance instance, Queries answer) {
    return Stream.concat(
            Pins.unmet(instance.pinned(), answer.nodes(), instance.graph().names()).stream(),
            QueryChecker.check(instance, answer).stream())
        .toList();
  }

  @Override
  public Rational value(DiscoveryInstance instance, Queries answer) {
    return Rational.of(answer.nodes().size());
  }
}
