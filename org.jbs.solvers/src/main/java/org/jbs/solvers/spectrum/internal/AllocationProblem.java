package org.jbs.solvers.spectrum.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Digest;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** The task {@code allocate}. */
public final class AllocationProblem extends AbstractProblem<SpectrumInstance, Allocation> {
  static final String PAPER =
      "Marenco and Wagler, On the combinatorial structure of chromatic scheduling polytopes";

  public AllocationProblem() {
    super("allocate", Sense.MINIMISE);
  }

  @Override
  public List<Algorithm<SpectrumInstance, Allocation>> implementations() {
    return List.of(
        new AutoAllocation(),
        new FirstFitAllocation(),
        new LocalSearchAllocation(),
        new ExactAllocation(),
        new CpSatAllocation(),
        new IntervalAllocation());
  }

  @Override
  public Bound quickBound(SpectrumInstance instance, BooleanSupplier cancelled) {
    Band band = Band.of(instance);
    return CliqueBound.search(band, new Budget(CliqueBound.QUICK_STEPS, cancelled))
        .asBound(instance, band);
  }

  @Override
  protected List<List<String>> namesInProofs(SpectrumInstance instance) {
    return List.of(instance.conflicts().names());
  }

  @Override
  public Recheck recheck(
      SpectrumInstance instance, Certificate certificate, BooleanSupplier cancelled) {
    return switch (certificate.method()) {
      case CliqueBound.METHOD -> AllocationChecker.recheckClique(instance, certificate.names());
      case Certificate.SEARCH -> new Recheck.NeedsSearch();
      default ->
          new Recheck.Fails(
              "allocate knows the proofs clique and search, but not " + certificate.method());
    };
  }

  @Override
  public void digest(SpectrumInstance instance, Digest digest) {
    digest
        .add(instance.conflicts())
        .add(IntStream.range(0, instance.size()).map(instance::sectorOf).toArray())
        .add(instance.guard())
        .add(instance.span().orElse(BigDecimal.ONE.negate()));
  }

  @Override
  public List<Violation> check(SpectrumInstance instance, Allocation answer) {
    return AllocationChecker.check(instance, answer);
  }

  @Override
  public Rational value(SpectrumInstance instance, Allocation answer) {
    return Rational.of(answer.span());
  }

  /** Words why a span below a bound holds no allocation. */
  public static String tooNarrow(Rational span, Bound bound) {
    return "the span "
        + span
        + " is too narrow: "
        + bound.reason()
        + ", so at least "
        + bound.value()
        + " is needed";
  }

  /** Returns a span that is sure to suffice, found without a search. */
  public static Rational sufficientSpan(SpectrumInstance instance) {
    Band band = Band.of(instance);
    return band.width(band.span(FirstFit.widestFirst(band, () -> false)));
  }
}
