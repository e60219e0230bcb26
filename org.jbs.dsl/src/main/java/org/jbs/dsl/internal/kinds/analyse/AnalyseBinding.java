package org.jbs.dsl.internal.kinds.analyse;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AnalyseTask;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.kinds.allocate.AllocateQuestion;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.spectrum.ResolvedSpectrum;
import org.jbs.solvers.Rational;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.spectrum.internal.AllocationProblem;
import org.jbs.solvers.spectrum.internal.AnalysisProblem;

/**
 * Translates {@code analyse}. A span that is too narrow is no error here: its polytope is empty.
 */
public final class AnalyseBinding
    implements TaskBinding<AnalyseTask, SpectrumInstance, PolytopeAnalysis> {
  private final AnalysisProblem problem = new AnalysisProblem();

  @Override
  public AnalysisProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Finds the stage, the thresholds and the dimension of the polytope of all allocations.";
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.SPECTRUM_DECLARATION);
  }

  @Override
  public List<EClass> clauses() {
    return List.of();
  }

  @Override
  public String amount(Rational value) {
    return "dimension " + value;
  }

  @Override
  public Optional<Question<SpectrumInstance, PolytopeAnalysis>> translate(
      AnalyseTask task, ResolvedStructure structure, Reading reading) {
    ResolvedSpectrum spectrum = (ResolvedSpectrum) structure;
    SpectrumInstance instance = spectrum.instance().orElseThrow();
    Place place = Place.of(task, AstPackage.Literals.TASK__STRUCTURE);
    if (instance.span().isEmpty()) {
      Rational span = AllocationProblem.sufficientSpan(instance).ceiling();
      reading.error(
          "missing-span",
          place,
          "the polytope depends on the span, and "
              + spectrum.declaration().getName()
              + " states none",
          Place.ofName(spectrum.declaration()).append("Add span " + span, " span " + span));
    } else {
      AnalysisProblem.whyNoPolytope(instance)
          .ifPresent(
              cause ->
                  reading.error(
                      "not-whole", place, "the polytope has whole coordinates, but " + cause));
    }
    return Optional.of(new AnalyseQuestion(new AllocateQuestion(instance, spectrum.terminals())));
  }
}
