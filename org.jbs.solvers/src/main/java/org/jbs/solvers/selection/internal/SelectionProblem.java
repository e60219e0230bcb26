package org.jbs.solvers.selection.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.graph.Certificates;
import org.jbs.solvers.internal.graph.Clashes;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Pins;
import org.jbs.solvers.internal.spi.Prepaid;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** Joins the algorithms, the checker and the bounds of {@code select}. */
public final class SelectionProblem extends AbstractProblem<SelectionInstance, IndependentSet> {
  public SelectionProblem() {
    super("select", Sense.MAXIMISE);
  }

  @Override
  public List<Algorithm<SelectionInstance, IndependentSet>> implementations() {
    return List.of(
        new Pinning(new AutoSelection()),
        new Pinning(new GreedySelection()),
        new Pinning(new ShiftedGridSelection()));
  }

  /** Returns two pins that conflict, if there are any. */
  public static Optional<Violation> obstacle(SelectionInstance instance) {
    Graph graph = instance.graph();
    Set<Integer> pinned = Set.copyOf(instance.pinned());
    return instance.pinned().stream()
        .flatMap(
            node ->
                Arrays.stream(graph.neighbours(node))
                    .filter(pinned::contains)
                    .mapToObj(
                        other ->
                            Violation.of(
                                graph.name(node)
                                    + " and "
                                    + graph.name(other)
                                    + " are both pinned, but they conflict",
                                graph.name(node),
                                graph.name(other))))
        .findFirst();
  }

  /** Returns an instance with pins as one in which they and their neighbours are worth nothing. */
  private Optional<Prepaid<SelectionInstance, IndependentSet>> prepaid(SelectionInstance instance) {
    List<Integer> pinned = instance.pinned();
    if (pinned.isEmpty()) {
      return Optional.empty();
    }
    Graph graph = instance.graph();
    BitSet decided = new BitSet();
    for (int node : pinned) {
      decided.set(node);
      Arrays.stream(graph.neighbours(node)).forEach(decided::set);
    }
    Graph rest = graph.withWeights(Pins.zeroed(graph.weights(), decided.stream().boxed().toList()));
    return Optional.of(
        new Prepaid<>(
            this,
            new SelectionInstance(rest, instance.layout()),
            Pins.weight(pinned, graph.weights()),
            "leaving aside those and all that conflicts with them",
            set ->
                IndependentSet.of(
                    IntStream.concat(
                            Arrays.stream(set.nodes()).filter(node -> !decided.get(node)),
                            pinned.stream().mapToInt(node -> node))
                        .toArray())));
  }

  @Override
  public List<Violation> check(SelectionInstance instance, IndependentSet answer) {
    List<Violation> faults = new ArrayList<>();
    new Clashes(instance.graph()).check(answer.nodes(), "both are chosen", faults);
    faults.addAll(
        Pins.unmet(
            instance.pinned(),
            Arrays.stream(answer.nodes()).boxed().toList(),
            instance.graph().names()));
    return faults;
  }

  @Override
  public Rational value(SelectionInstance instance, IndependentSet answer) {
    return Rational.of(
        Arrays.stream(answer.nodes())
            .mapToObj(instance.graph().weights()::exact)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  @Override
  public Bound quickBound(SelectionInstance instance, BooleanSupplier cancelled) {
    return prepaid(instance)
        .map(rest -> rest.quickBound(cancelled))
        .orElseGet(() -> new SelectionBounds(instance.graph()).greedyCover(cancelled));
  }

  @Override
  protected List<List<String>> namesInProofs(SelectionInstance instance) {
    return List.of(instance.graph().names());
  }

  @Override
  public Recheck recheck(
      SelectionInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    Optional<Prepaid<SelectionInstance, IndependentSet>> prepaid = prepaid(instance);
    if (prepaid.isPresent()) {
      return prepaid.get().recheck(certificate, cancelled);
    }
    return switch (certificate.method()) {
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      case SelectionBounds.CLIQUE_COVER -> SelectionBounds.recheck(instance.graph(), certificate);
      default ->
          Certificates.unknown(certificate, SelectionBounds.CLIQUE_COVER, Certificate.SEARCH);
    };
  }

  @Override
  public void digest(SelectionInstance instance, Digest digest) {
    digest.add(instance.graph());
    instance
        .layout()
        .ifPresent(
            layout -> digest.add(layout.senders()).add(layout.receivers()).add(layout.range()));
    Pins.digest(instance.pinned(), digest);
  }

  /** Lets an algorithm that knows of no pins solve an instance with some. */
  private final class Pinning implements Algorithm<SelectionInstance, IndependentSet> {
    private final Algorithm<SelectionInstance, IndependentSet> plain;

    Pinning(Algorithm<SelectionInstance, IndependentSet> plain) {
      this.plain = plain;
    }

    @Override
    public AlgorithmInfo info() {
      return plain.info();
    }

    @Override
    public Optional<String> failedPrecondition(SelectionInstance instance) {
      return plain.failedPrecondition(instance);
    }

    @Override
    public void run(SelectionInstance instance, Search<IndependentSet> search) {
      Optional<Violation> obstacle = obstacle(instance);
      if (obstacle.isPresent()) {
        search.refute(obstacle.get());
      } else {
        prepaid(instance)
            .ifPresentOrElse(
                rest -> rest.run(info().name(), search), () -> plain.run(instance, search));
      }
    }
  }
}
