package org.jbs.solvers.spectrum.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Measure;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Stage;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Encloses each threshold of the polytope, and its dimension, between proven limits.
 *
 * <p>Follows Marenco and Wagler, with two additions. Without interfering pairs γ is s_min + 1. And
 * the polytope is also full-dimensional from τ + 1 on, where every order fits with room to spare.
 */
final class Analyser {
  private static final int MOST_PROBES = 12;

  private final Band band;
  private final long span;
  private final Budget whole;
  private final long seed;
  private final Map<Measure, Range> measures = new EnumMap<>(Measure.class);
  private long[] witness = {};

  Analyser(SpectrumInstance instance, Budget whole, long seed) {
    this.band = Band.of(instance, BigDecimal.ONE);
    this.span = instance.span().orElseThrow().longValueExact();
    this.whole = whole;
    this.seed = seed;
  }

  PolytopeAnalysis analyse() {
    long variables = 2L * band.size() + band.edgeCount();
    measures.put(Measure.VARIABLES, Range.exactly(variables));
    measureNonEmptiness();
    measureUpperThresholds();
    measureDimension(variables);
    Range dimension = range(Measure.DIMENSION);
    if (dimension.atMost() < 0) {
      return new PolytopeAnalysis(Stage.EMPTY, measures, Optional.of(BigInteger.ZERO), List.of());
    }
    Optional<ExtremePoints> points = ExtremePoints.enumerate(band, span, whole.share(1));
    return new PolytopeAnalysis(
        stage(dimension, variables),
        measures,
        points.map(ExtremePoints::count),
        points.map(ExtremePoints::listed).orElse(List.of()));
  }

  private Stage stage(Range dimension, long variables) {
    if (dimension.atLeast() == variables) {
      return span >= range(Measure.STABLE_FROM).atMost() ? Stage.STABLE : Stage.FULL_DIMENSIONAL;
    }
    return dimension.atLeast() >= 0 && dimension.atMost() < variables
        ? Stage.LOW_DIMENSIONAL
        : Stage.UNKNOWN;
  }

  private void measureNonEmptiness() {
    CliqueBound clique = CliqueBound.search(band, whole.share(0.1));
    Range least = leastSpan(band, clique.width(), 0.4, starts -> witness = starts);
    Range interval = band.guard() == 0 ? least : relaxed(band.guardedThroughout());
    Range colours = relaxed(band.withUnitDemands());
    long slot = band.largestDemand() + band.guard();
    long unused = Math.min(band.size(), 1) * band.guard();
    Range chromatic =
        new Range(slot * colours.atLeast() - unused, slot * colours.atMost() - unused);
    // The four ascend, so each passes its lower limit up and its upper limit down.
    List<Measure> chain =
        List.of(
            Measure.CLIQUE_BOUND, Measure.S_MIN, Measure.INTERVAL_BOUND, Measure.CHROMATIC_BOUND);
    List<Range> found =
        List.of(
            new Range(clique.width(), clique.isWidest() ? clique.width() : least.atMost()),
            least,
            interval,
            chromatic);
    for (int rank = 0; rank < chain.size(); rank++) {
      measures.put(
          chain.get(rank),
          new Range(
              found.subList(0, rank + 1).stream().mapToLong(Range::atLeast).max().orElseThrow(),
              found.subList(rank, found.size()).stream()
                  .mapToLong(Range::atMost)
                  .min()
                  .orElseThrow()));
    }
  }

  private Range relaxed(Band variant) {
    return leastSpan(
        variant, CliqueBound.search(variant, whole.share(0.05)).width(), 0.1, starts -> {});
  }

  private Range leastSpan(Band variant, long bound, double share, Consumer<long[]> receiver) {
    Budget budget = whole.share(share);
    long[] first =
        FirstFit.widestFirst(variant, () -> !budget.spend(variant.graph().volume() / 64));
    receiver.accept(first);
    Incumbent incumbent = Incumbent.ofCore(variant, first, bound, receiver, least -> {});
    if (!incumbent.isClosed() && !budget.isSpent()) {
      Rotation.mixed(incumbent.band(), new Pairs(incumbent.band()), seed)
          .improve(incumbent, budget);
    }
    return new Range(incumbent.bound(), Math.max(incumbent.bound(), incumbent.span()));
  }

  private void measureUpperThresholds() {
    Range least = range(Measure.S_MIN);
    long room = Dimension.roomToSwap(band);
    measures.put(Measure.GAMMA, new Range(least.atLeast() + room, least.atMost() + room));
    Range path = HeaviestPath.weigh(band, whole.share(0.2));
    Range tau = new Range(Math.max(path.atLeast(), least.atLeast()), path.atMost());
    measures.put(Measure.TAU, tau);
    measures.put(Measure.STABLE_FROM, new Range(2 * tau.atLeast() + 1, 2 * tau.atMost() + 1));
  }

  private void measureDimension(long variables) {
    // At the clique bound the clique's intervals cannot widen, which is an equation.
    long atLeast =
        Math.max(range(Measure.S_MIN).atLeast(), range(Measure.CLIQUE_BOUND).atLeast() + 1);
    long atMost = Math.min(range(Measure.GAMMA).atMost(), range(Measure.TAU).atMost() + 1);
    measures.put(Measure.S_FULL, band.size() == 0 ? Range.exactly(0) : new Range(atLeast, atMost));
    Range dimension = probe(span, variables, 0.5);
    long untried = range(Measure.S_FULL).atLeast();
    for (int probes = 0;
        probes < MOST_PROBES && untried < range(Measure.S_FULL).atMost();
        probes++) {
      long middle = (untried + range(Measure.S_FULL).atMost()) / 2;
      if (probe(middle, variables, 0.15).atLeast() < variables) {
        untried = middle + 1;
      }
    }
    Range full = range(Measure.S_FULL);
    measures.put(
        Measure.DIMENSION,
        span >= full.atMost()
            ? Range.exactly(variables)
            : new Range(
                dimension.atLeast(),
                Math.min(dimension.atMost(), span < full.atLeast() ? variables - 1 : variables)));
  }

  /** Returns the dimension at some span, and narrows s_full by it. */
  private Range probe(long width, long variables, double share) {
    Range full = range(Measure.S_FULL);
    if (width < range(Measure.S_MIN).atLeast()) {
      return Range.exactly(-1);
    }
    if (width >= full.atMost()) {
      return Range.exactly(variables);
    }
    if (width < band.span(witness)) {
      return new Range(width >= range(Measure.S_MIN).atMost() ? 0 : -1, variables);
    }
    Range dimension = Dimension.of(band, width, witness, seed, whole.share(share));
    if (dimension.atLeast() == variables) {
      measures.put(Measure.S_FULL, new Range(full.atLeast(), width));
    } else if (dimension.atMost() < variables) {
      measures.put(Measure.S_FULL, new Range(Math.max(full.atLeast(), width + 1), full.atMost()));
    }
    return dimension;
  }

  private Range range(Measure measure) {
    return Objects.requireNonNull(measures.get(measure));
  }
}
