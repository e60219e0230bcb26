package org.jbs.solvers.spectrum.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.PolytopeAnalysis;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Measure;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Stage;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jgrapht.alg.util.UnionFind;

/**
 * Looks for contradictions in an analysis: with itself, with what else is known, and between its
 * extreme points and Theorem 3. To confirm all of it would be NP-hard.
 */
public final class AnalysisChecker {
  /** The name of the stage in a violation. */
  public static final String STAGE = "stage";

  /** The name of the number of extreme points in a violation. */
  public static final String EXTREME_POINTS = "extreme-points";

  private static final int BORDER = -1;

  /** Each measure of a row is at most the next. */
  private static final List<List<Measure>> ASCENDING =
      List.of(
          List.of(Measure.DIMENSION, Measure.VARIABLES),
          List.of(
              Measure.CLIQUE_BOUND, Measure.S_MIN, Measure.INTERVAL_BOUND, Measure.CHROMATIC_BOUND),
          List.of(Measure.S_MIN, Measure.S_FULL, Measure.GAMMA),
          List.of(Measure.S_MIN, Measure.TAU, Measure.STABLE_FROM));

  private AnalysisChecker() {}

  static List<Violation> check(
      SpectrumInstance instance, PolytopeAnalysis claimed, PolytopeAnalysis known) {
    List<Violation> faults = new ArrayList<>();
    claimed
        .measures()
        .forEach(
            (measure, range) -> {
              Range truth = known.range(measure);
              if (Math.max(range.atLeast(), truth.atLeast())
                  > Math.min(range.atMost(), truth.atMost())) {
                faults.add(
                    Violation.of(
                        measure.label() + " is " + truth + ", not " + range, measure.label()));
              }
            });
    if (faults.isEmpty()) {
      checkOrder(claimed, faults);
    }
    long span = instance.span().orElseThrow().longValueExact();
    if (!allows(known, claimed.stage(), span)
        || (faults.isEmpty() && !allows(claimed, claimed.stage(), span))) {
      boolean better = known.stage() != Stage.UNKNOWN && known.stage() != claimed.stage();
      faults.add(
          Violation.of(
              "the stage is "
                  + (better ? known.stage().label() + ", " : "")
                  + "not "
                  + claimed.stage().label(),
              STAGE));
    }
    claimed
        .extremePointCount()
        .ifPresent(
            count ->
                known
                    .extremePointCount()
                    .filter(truth -> !truth.equals(count))
                    .ifPresent(
                        truth ->
                            faults.add(
                                Violation.of(
                                    EXTREME_POINTS + " is " + truth + ", not " + count,
                                    EXTREME_POINTS))));
    for (Allocation point : claimed.extremePoints()) {
      if (!AllocationChecker.check(instance, point).isEmpty()
          || !looseTerminals(instance, point).isEmpty()) {
        faults.add(Violation.of("a listed point is no extreme point", EXTREME_POINTS));
      }
    }
    return faults;
  }

  private static void checkOrder(PolytopeAnalysis claimed, List<Violation> faults) {
    for (List<Measure> row : ASCENDING) {
      for (int rank = 1; rank < row.size(); rank++) {
        Measure lower = row.get(rank - 1);
        Measure upper = row.get(rank);
        if (claimed.range(lower).atLeast() > claimed.range(upper).atMost()) {
          faults.add(
              Violation.of(
                  lower.label() + " cannot exceed " + upper.label(), lower.label(), upper.label()));
        }
      }
    }
  }

  private static boolean allows(PolytopeAnalysis facts, Stage stage, long span) {
    Range dimension = facts.range(Measure.DIMENSION);
    Range variables = facts.range(Measure.VARIABLES);
    boolean mayBeFull = dimension.atMost() >= Math.max(0, variables.atLeast());
    return switch (stage) {
      case EMPTY -> dimension.atLeast() < 0;
      case LOW_DIMENSIONAL -> dimension.atMost() >= 0 && dimension.atLeast() < variables.atMost();
      // A stable polytope is full-dimensional too, and a longer search may show it to be stable.
      case FULL_DIMENSIONAL -> mayBeFull;
      case STABLE -> mayBeFull && span >= facts.range(Measure.STABLE_FROM).atLeast();
      case UNKNOWN -> true;
    };
  }

  /**
   * Returns the terminals of a valid allocation with an end that no chain of tight constraints ties
   * to 0 or to the span. By Theorem 3 there is none just if it is an extreme point.
   */
  public static List<String> looseTerminals(SpectrumInstance instance, Allocation allocation) {
    BigDecimal span =
        instance.span().orElseThrow(() -> new IllegalArgumentException("the spectrum has no span"));
    UnionFind<Integer> chains =
        new UnionFind<>(
            IntStream.range(BORDER, 2 * instance.size()).boxed().collect(Collectors.toSet()));
    Map<Place, Integer> starting = new HashMap<>();
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      starting.put(
          new Place(instance.sectorOf(terminal), Rational.of(allocation.start(terminal))),
          terminal);
    }
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      BigDecimal start = allocation.start(terminal);
      BigDecimal end = allocation.end(terminal);
      tie(chains, 2 * terminal, BORDER, start, BigDecimal.ZERO);
      tie(chains, 2 * terminal + 1, BORDER, end, span);
      tie(chains, 2 * terminal, 2 * terminal + 1, start.add(instance.demand(terminal)), end);
      Integer above = starting.get(new Place(instance.sectorOf(terminal), Rational.of(end)));
      if (above != null) {
        chains.union(2 * terminal + 1, 2 * above);
      }
      for (int other : instance.conflicts().neighbours(terminal)) {
        if (instance.sectorOf(other) != instance.sectorOf(terminal)) {
          tie(
              chains,
              2 * terminal + 1,
              2 * other,
              end.add(instance.guard()),
              allocation.start(other));
        }
      }
    }
    return IntStream.range(0, instance.size())
        .filter(
            terminal ->
                !chains.inSameSet(2 * terminal, BORDER)
                    || !chains.inSameSet(2 * terminal + 1, BORDER))
        .mapToObj(instance::name)
        .toList();
  }

  private static void tie(
      UnionFind<Integer> chains, int end, int other, BigDecimal reach, BigDecimal limit) {
    if (reach.compareTo(limit) == 0) {
      chains.union(end, other);
    }
  }

  private record Place(int sector, Rational frequency) {}
}
