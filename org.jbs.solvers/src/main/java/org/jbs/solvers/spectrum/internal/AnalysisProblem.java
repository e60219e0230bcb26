package org.jbs.solvers.spectrum.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** The task {@code analyse}. */
public final class AnalysisProblem extends AbstractProblem<SpectrumInstance, PolytopeAnalysis> {
  /** What a check may spend while the user types. */
  private static final long QUICK_STEPS = 10_000_000;

  private static final String VARIABLES = "variables";

  public AnalysisProblem() {
    super("analyse", Sense.MAXIMISE);
  }

  @Override
  public List<Algorithm<SpectrumInstance, PolytopeAnalysis>> implementations() {
    return List.of(new AutoAnalysis());
  }

  /** Says why an instance has no polytope, if so. */
  public static Optional<String> whyNoPolytope(SpectrumInstance instance) {
    if (instance.span().isEmpty()) {
      return Optional.of("the spectrum has no span");
    }
    return IntStream.range(0, instance.size())
        .filter(terminal -> !Rational.of(instance.demand(terminal)).isWhole())
        .mapToObj(terminal -> "the demand of " + instance.name(terminal))
        .findFirst()
        .or(() -> Optional.of("the guard").filter(what -> !Rational.of(instance.guard()).isWhole()))
        .or(
            () ->
                Optional.of("the span")
                    .filter(what -> !Rational.of(instance.span().orElseThrow()).isWhole()))
        .map(what -> what + " is not a whole number; use a finer unit");
  }

  /** Returns what a few milliseconds of work prove, for an instance that has a polytope. */
  public static PolytopeAnalysis quickAnalysis(
      SpectrumInstance instance, BooleanSupplier cancelled) {
    return new Analyser(instance, new Budget(QUICK_STEPS, cancelled), 1).analyse();
  }

  @Override
  public Bound quickBound(SpectrumInstance instance, BooleanSupplier cancelled) {
    Bound clique = new AllocationProblem().quickBound(instance, cancelled);
    if (exceedsSpan(instance, clique.value())) {
      return new Bound(
          Rational.of(-1), "no allocation fits: " + clique.reason(), clique.certificate());
    }
    long variables = variables(instance);
    return new Bound(
        Rational.of(variables),
        "the polytope has " + Words.count(variables, "variable"),
        new Certificate(VARIABLES, List.of()));
  }

  private static boolean exceedsSpan(SpectrumInstance instance, Rational width) {
    return instance.span().filter(span -> width.compareTo(Rational.of(span)) > 0).isPresent();
  }

  private static long variables(SpectrumInstance instance) {
    return 2L * instance.size() + Band.of(instance).edgeCount();
  }

  @Override
  protected List<List<String>> namesInProofs(SpectrumInstance instance) {
    return List.of(instance.conflicts().names());
  }

  @Override
  public Recheck recheck(
      SpectrumInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    return switch (certificate.method()) {
      case VARIABLES -> new Recheck.Proves(Rational.of(variables(instance)));
      case CliqueBound.METHOD -> recheckEmpty(instance, certificate);
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      default ->
          new Recheck.Fails(
              "analyse knows the proofs variables, clique and search, but not "
                  + certificate.method());
    };
  }

  private static Recheck recheckEmpty(SpectrumInstance instance, Certificate certificate) {
    Recheck clique = AllocationChecker.recheckClique(instance, certificate.names());
    if (clique instanceof Recheck.Proves needs) {
      return exceedsSpan(instance, needs.bound())
          ? new Recheck.Proves(Rational.of(-1))
          : new Recheck.Fails("these terminals fit into the span");
    }
    return clique;
  }

  @Override
  public void digest(SpectrumInstance instance, Digest digest) {
    new AllocationProblem().digest(instance, digest);
  }

  @Override
  public List<Violation> check(SpectrumInstance instance, PolytopeAnalysis answer) {
    return whyNoPolytope(instance)
        .map(cause -> List.of(Violation.of(cause)))
        .orElseGet(
            () -> AnalysisChecker.check(instance, answer, quickAnalysis(instance, () -> false)));
  }

  @Override
  public Rational value(SpectrumInstance instance, PolytopeAnalysis answer) {
    return Rational.of(answer.range(PolytopeAnalysis.Measure.DIMENSION).atLeast());
  }
}
