package org.jbs.solvers.timetabling.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.fractional.Prices;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Certificates;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** Joins the algorithms, the checker and the bounds of {@code timetable}. */
public final class TimetableProblem extends AbstractProblem<TimetableInstance, Timetable> {
  private static final long QUICK_STEPS = 30_000_000;

  public TimetableProblem() {
    super("timetable", Sense.MINIMISE);
  }

  @Override
  public List<Algorithm<TimetableInstance, Timetable>> implementations() {
    return List.of(
        new AutoTimetable(),
        new FirstFitTimetable(),
        new LinearTimetable(),
        new ShiftedGridTimetable());
  }

  @Override
  public List<Violation> check(TimetableInstance instance, Timetable answer) {
    return TimetableChecker.check(instance, answer);
  }

  @Override
  public Rational value(TimetableInstance instance, Timetable answer) {
    return answer.length();
  }

  @Override
  public Bound quickBound(TimetableInstance instance, BooleanSupplier cancelled) {
    return TimetableBounds.clique(
        instance, Adjacency.of(instance.graph()), new Budget(QUICK_STEPS, cancelled));
  }

  @Override
  protected List<List<String>> namesInProofs(TimetableInstance instance) {
    return List.of(instance.graph().names());
  }

  @Override
  public Recheck recheck(
      TimetableInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    Graph graph = instance.graph();
    return switch (certificate.method()) {
      case Certificates.CLIQUE ->
          Certificates.recheckClique(graph, certificate, graph::adjacent, instance::demand);
      case Prices.METHOD ->
          Prices.recheck(
              graph, Adjacency.of(graph)::induced, instance::demand, certificate, cancelled);
      default -> Certificates.unknown(certificate, Certificates.CLIQUE, Prices.METHOD);
    };
  }

  @Override
  public void digest(TimetableInstance instance, Digest digest) {
    digest.add(instance.graph());
    instance
        .layout()
        .ifPresent(
            layout -> digest.add(layout.senders()).add(layout.receivers()).add(layout.range()));
  }
}
