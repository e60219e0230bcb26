package org.jbs.dsl.internal.kinds.analyse;

import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.allocate.AllocateForm;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.spectrum.ResolvedSpectrum;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Rational;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.spectrum.internal.AllocationProblem;
import org.jbs.solvers.spectrum.internal.AnalysisProblem;

/**
 * Translates {@code analyse}. A span that is too narrow is no error here: its polytope is empty.
 */
public final class AnalyseKind {

  private static final AnalysisProblem PROBLEM = new AnalysisProblem();

  public static final Kind<SpectrumInstance, PolytopeAnalysis> KIND =
      Kind.of(
              PROBLEM,
              Unit.measured("dimension"),
              "Finds the stage, the thresholds and the dimension of the polytope of all allocations.")
          .on(AstPackage.Literals.SPECTRUM_DECLARATION)
          .withoutRequirement()
          .translatedBy(AnalyseKind::translate);

  private AnalyseKind() {}

  private static Optional<Question<SpectrumInstance, PolytopeAnalysis>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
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
          spectrum.setSpan("Add span " + span, span));
    } else {
      AnalysisProblem.whyNoPolytope(instance)
          .ifPresent(
              cause ->
                  reading.error(
                      "not-whole", place, "the polytope has whole coordinates, but " + cause));
    }
    return Optional.of(
        new AnalyseQuestion(
            instance, new AnalyseForm(new AllocateForm(instance, spectrum.terminals()))));
  }
}
