package org.jbs.solvers.domination.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.domination.internal.backbone.SpanningTree;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.setcover.Subsystem;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Pins;
import org.jbs.solvers.internal.spi.Prepaid;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Search;

/** What domination, cover and forwarding share. */
public abstract class ServiceProblem<I> extends AbstractProblem<I, CoveringSet> {
  // Checks, bound and algorithm each ask for the service, which takes a while for a large network.
  private final Map<I, Service> services = Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<I, Prepaid<I, CoveringSet>> prepaid =
      Collections.synchronizedMap(new WeakHashMap<>());

  ServiceProblem(String kind) {
    super(kind, Sense.MINIMISE);
  }

  /** Returns a service that keeps no reference to the instance itself. */
  abstract Service newService(I instance);

  abstract Decimals weights(I instance);

  abstract List<Integer> pinned(I instance);

  /** Returns the instance with other weights and no pins. */
  abstract I unpinned(I instance, Decimals weights);

  /** Returns what is wrong with an answer, pins aside. */
  abstract List<Violation> faults(I instance, CoveringSet selection);

  abstract List<String> names(I instance);

  /**
   * Returns an instance with pins as one in which they are free. They can be added to any answer of
   * that: a connected backbone has a neighbour of each, and so stays connected.
   */
  private Optional<Prepaid<I, CoveringSet>> prepaid(I instance) {
    List<Integer> pinned = pinned(instance);
    if (pinned.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        prepaid.computeIfAbsent(
            instance,
            key ->
                new Prepaid<>(
                    this,
                    unpinned(key, Pins.zeroed(weights(key), pinned)),
                    Pins.weight(pinned, weights(key)),
                    "with those counted as free",
                    selection -> with(selection, pinned))));
  }

  private static CoveringSet with(CoveringSet selection, List<Integer> more) {
    return new CoveringSet(
        Stream.concat(selection.chosen().stream(), more.stream()).distinct().sorted().toList());
  }

  @Override
  public final List<Violation> check(I instance, CoveringSet selection) {
    return Stream.concat(
            Pins.unmet(pinned(instance), selection.chosen(), names(instance)).stream(),
            faults(instance, selection).stream())
        .toList();
  }

  /** Returns why an instance has no answer, if so. Cheap enough for every keystroke. */
  public Optional<Violation> obstacle(I instance) {
    return Optional.empty();
  }

  /**
   * Returns the members whose adding makes a selection valid; none if that is not cheap to tell.
   */
  public final List<Integer> completion(I instance, CoveringSet selection) {
    Service service = service(instance);
    if (service.pairs() > PriceBound.QUICK_PAIRS / 10 || obstacle(instance).isPresent()) {
      return List.of();
    }
    Set<Integer> typed = Set.copyOf(selection.chosen());
    int[] kept = service.serversIn(with(selection, pinned(instance)));
    SetSystem system = service.system(service::anyServer, () -> false).orElseThrow();
    Subsystem missed = system.restrictedTo(service.unserved(service.among(kept)));
    int[] servers =
        IntStream.concat(
                Arrays.stream(kept), Arrays.stream(missed.lift(GreedyCover.of(missed.system()))))
            .toArray();
    if (mustConnect(instance)) {
      servers = SpanningTree.connect(Neighbours.of(system), service.costs().units(), servers);
    }
    List<Integer> added =
        service.selection(servers).chosen().stream()
            .filter(member -> !typed.contains(member))
            .toList();
    CoveringSet whole =
        new CoveringSet(Stream.concat(selection.chosen().stream(), added.stream()).toList());
    return check(instance, whole).isEmpty() ? added : List.of();
  }

  boolean mustConnect(I instance) {
    return false;
  }

  final Service service(I instance) {
    Service service = services.get(instance);
    if (service == null) {
      service = newService(instance);
      services.put(instance, service);
    }
    return service;
  }

  /** Returns {@code auto} and these methods as algorithms of this problem. */
  final List<Algorithm<I, CoveringSet>> autoAnd(Method... methods) {
    return Stream.concat(Stream.of(new Auto()), Arrays.stream(methods))
        .<Algorithm<I, CoveringSet>>map(Applied::new)
        .toList();
  }

  @Override
  public final Bound quickBound(I instance, BooleanSupplier cancelled) {
    return prepaid(instance)
        .map(rest -> rest.quickBound(cancelled))
        .orElseGet(() -> boundWithoutPins(instance, cancelled));
  }

  Bound boundWithoutPins(I instance, BooleanSupplier cancelled) {
    return PriceBound.quick(service(instance), cancelled);
  }

  @Override
  protected List<List<String>> namesInProofs(I instance) {
    Service service = service(instance);
    return List.of(IntStream.range(0, service.targets()).mapToObj(service::targetName).toList());
  }

  @Override
  public Recheck recheck(I instance, Certificate certificate, BooleanSupplier cancelled) {
    return prepaid(instance)
        .map(rest -> rest.recheck(certificate, cancelled))
        .orElseGet(
            () ->
                PriceCheck.recheck(
                    service(instance), mustConnect(instance), certificate, cancelled));
  }

  @Override
  public final Rational value(I instance, CoveringSet selection) {
    return Pins.weight(selection.chosen(), weights(instance));
  }

  static Stations reweighed(Stations stations, Decimals weights) {
    return new Stations(stations.positions(), stations.ranges(), weights, stations.shape());
  }

  static Digest digestStations(Stations stations, Digest digest) {
    return digest
        .add(stations.positions())
        .add(stations.ranges())
        .add(stations.weights())
        .add(stations.shape() == Stations.Shape.SQUARE);
  }

  private final class Applied implements Algorithm<I, CoveringSet> {
    private final Method method;

    Applied(Method method) {
      this.method = method;
    }

    @Override
    public AlgorithmInfo info() {
      return method.info();
    }

    @Override
    public Optional<String> failedPrecondition(I instance) {
      return method.failedPrecondition(service(instance), mustConnect(instance));
    }

    @Override
    public void run(I instance, Search<CoveringSet> search) {
      Optional<Violation> obstacle = obstacle(instance);
      if (obstacle.isPresent()) {
        search.refute(obstacle.get());
      } else {
        prepaid(instance)
            .ifPresentOrElse(
                rest -> rest.run(info().name(), search),
                () -> method.run(service(instance), mustConnect(instance), search));
      }
    }
  }
}
