package org.jbs.dsl.internal.kinds.allocate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AllocateTask;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.GuardClause;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.Clauses;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.spectrum.Frequencies;
import org.jbs.dsl.internal.structures.spectrum.ResolvedSpectrum;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Rational;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.spectrum.internal.AllocationProblem;

/** Translates {@code allocate}, and tells at once when a clique needs more than the span. */
public final class AllocateBinding
    implements TaskBinding<AllocateTask, SpectrumInstance, Allocation> {
  private final AllocationProblem problem = new AllocationProblem();

  @Override
  public AllocationProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Gives every terminal an interval of frequencies, in the narrowest span.";
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.SPECTRUM_DECLARATION, AstPackage.Literals.GRAPH_DECLARATION);
  }

  @Override
  public List<EClass> clauses() {
    return List.of(AstPackage.Literals.LIMIT_CLAUSE, AstPackage.Literals.GUARD_CLAUSE);
  }

  @Override
  public String amount(Rational value) {
    return "span " + value;
  }

  @Override
  public Optional<Question<SpectrumInstance, Allocation>> translate(
      AllocateTask task, ResolvedStructure structure, Reading reading) {
    Optional<GuardClause> guard = Clauses.find(task, GuardClause.class);
    if (!(structure instanceof ResolvedSpectrum spectrum)) {
      return onGraph(task, (ResolvedGraph) structure, guard, reading);
    }
    guard
        .map(Place::of)
        .ifPresent(
            place ->
                reading.error(
                    "misplaced-guard",
                    place,
                    "a spectrum states its own guard; put it behind the name of "
                        + spectrum.declaration().getName(),
                    place.delete("Remove this guard")));
    SpectrumInstance instance = spectrum.instance().orElseThrow();
    instance
        .span()
        .ifPresent(span -> checkSpan(instance, Rational.of(span), spectrum.spanPlace(), reading));
    return Optional.of(new AllocateQuestion(instance, spectrum.terminals()));
  }

  private static Optional<Question<SpectrumInstance, Allocation>> onGraph(
      AllocateTask task, ResolvedGraph graph, Optional<GuardClause> clause, Reading reading) {
    BigDecimal guard =
        clause
            .map(
                stated ->
                    Frequencies.width(
                        stated, AstPackage.Literals.GUARD_CLAUSE__GUARD, "a guard", reading))
            .orElse(BigDecimal.ZERO);
    try {
      return Optional.of(
          new AllocateQuestion(SpectrumInstance.of(graph.graph(), guard), graph.nodes()));
    } catch (IllegalArgumentException unfit) {
      reading.error(
          "bad-demand",
          Place.of(task, AstPackage.Literals.TASK__STRUCTURE),
          "the weights of the nodes are their demands, and " + unfit.getMessage());
      return Optional.empty();
    }
  }

  private void checkSpan(SpectrumInstance instance, Rational span, Place place, Reading reading) {
    Bound clique = problem.quickBound(instance, reading.cancellation());
    if (clique.value().compareTo(span) <= 0) {
      return;
    }
    List<Remedy> remedies = new ArrayList<>();
    remedies.add(place.replace("Widen the span to " + clique.value(), clique.value().toString()));
    Rational enough = AllocationProblem.sufficientSpan(instance);
    if (!enough.equals(clique.value())) {
      remedies.add(widenToSuffice(place, enough));
    }
    reading.infeasible(
        "span-too-narrow", place, AllocationProblem.tooNarrow(span, clique), remedies);
  }

  static Remedy widenToSuffice(Place span, Rational enough) {
    return span.replace(
        "Widen the span to " + enough + ", which is sure to suffice", enough.toString());
  }
}
