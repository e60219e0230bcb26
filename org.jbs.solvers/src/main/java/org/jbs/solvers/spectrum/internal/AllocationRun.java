package org.jbs.solvers.spectrum.internal;

import java.util.List;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Carries what the searches find on a band over to the search on its instance. */
final class AllocationRun {
  private final SpectrumInstance instance;
  private final Search<Allocation> search;
  private final Band band;
  private final long[] firstFit;

  /** Refutes the instance at once if the search's first bound passes its span. */
  AllocationRun(SpectrumInstance instance, Search<Allocation> search) {
    this.instance = instance;
    this.search = search;
    band = Band.of(instance);
    firstFit = FirstFit.widestFirst(band, search::interrupted);
    search.bound().ifPresent(this::prove);
  }

  Band band() {
    return band;
  }

  long[] firstFit() {
    return firstFit;
  }

  /** Offers a valid allocation unless it passes the instance's span. */
  void offer(long[] starts) {
    if (fits(band.width(band.span(starts)))) {
      search.offer(band.allocation(starts));
    }
  }

  void prove(Bound bound) {
    search.prove(bound);
    if (!fits(bound.value())) {
      search.refute(
          new Violation(
              AllocationProblem.tooNarrow(Rational.of(instance.span().orElseThrow()), bound),
              bound.certificate().names()));
    }
  }

  /**
   * Offers first fit or a better start, searches harder for a clique, and returns the core that is
   * left to solve.
   */
  Incumbent start() {
    long[] starts =
        search
            .start()
            .map(band::starts)
            .filter(given -> band.span(given) < band.span(firstFit))
            .orElse(firstFit);
    offer(starts);
    if (!search.stopped()) {
      Budget budget = new Budget(CliqueBound.THOROUGH_STEPS, search::stopped);
      prove(CliqueBound.search(band, budget).asBound(instance, band));
    }
    long bound = band.units(search.bound().orElseThrow().value());
    return Incumbent.ofCore(band, starts, bound, this::offer, this::proveBySearch);
  }

  private void proveBySearch(long least) {
    prove(
        new Bound(
            band.width(least),
            "an exact search found no allocation narrower than " + band.written(least),
            new Certificate(Certificate.SEARCH, List.of())));
  }

  private boolean fits(Rational width) {
    return instance.span().map(span -> width.compareTo(Rational.of(span)) <= 0).orElse(true);
  }
}
