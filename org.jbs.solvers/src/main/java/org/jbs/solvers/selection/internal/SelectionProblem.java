package org.jbs.solvers.selection.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.graph.Certificates;
import org.jbs.solvers.internal.graph.Clashes;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** Joins the algorithms, the checker and the bounds of {@code select}. */
public final class SelectionProblem extends AbstractProblem<SelectionInstance, IndependentSet> {
  public SelectionProblem() {
    super("select", Sense.MAXIMISE);
  }

  @Override
  public List<Algorithm<SelectionInstance, IndependentSet>> implementations() {
    return List.of(new AutoSelection(), new GreedySelection(), new ShiftedGridSelection());
  }

  @Override
  public List<Violation> check(SelectionInstance instance, IndependentSet answer) {
    List<Violation> faults = new ArrayList<>();
    new Clashes(instance.graph()).check(answer.nodes(), "both are chosen", faults);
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
    return new SelectionBounds(instance.graph()).greedyCover(cancelled);
  }

  @Override
  protected List<List<String>> namesInProofs(SelectionInstance instance) {
    return List.of(instance.graph().names());
  }

  @Override
  public Recheck recheck(
      SelectionInstance instance, Certificate certificate, BooleanSupplier cancelled) {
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
  }
}
