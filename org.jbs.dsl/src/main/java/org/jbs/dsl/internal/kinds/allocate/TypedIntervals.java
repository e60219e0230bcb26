package org.jbs.dsl.internal.kinds.allocate;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.IntervalPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.SolutionPart;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** The {@code interval} statements of a solution, by terminal. */
final class TypedIntervals {
  /** Above so many terminals no free place is looked for, as every fault would cost a pass. */
  private static final int MOST_MENDED = 2000;

  private final SpectrumInstance instance;
  private final Members terminals;
  private final Map<Integer, Interval> typed = new HashMap<>();

  private record Interval(IntervalPart part, BigDecimal start, BigDecimal end) {}

  /** Reports unknown and repeated terminals. Parts of other rules are passed over. */
  TypedIntervals(
      SpectrumInstance instance,
      Members terminals,
      List<? extends EObject> parts,
      Reading reading) {
    this.instance = instance;
    this.terminals = terminals;
    Values numbers = new Values(reading);
    for (IntervalPart part : EcoreUtil2.typeSelect(parts, IntervalPart.class)) {
      int terminal = terminals.find(part, AstPackage.Literals.INTERVAL_PART__MEMBER, reading);
      Interval interval =
          new Interval(
              part,
              numbers.decimal(part, AstPackage.Literals.INTERVAL_PART__FROM),
              numbers.decimal(part, AstPackage.Literals.INTERVAL_PART__TO));
      Interval earlier = terminal < 0 ? null : typed.putIfAbsent(terminal, interval);
      if (earlier != null) {
        Place place = Place.of(part);
        reading.error(
            "repeated",
            place,
            part.getMember()
                + " has an interval already, on line "
                + Place.of(earlier.part()).line(),
            place.delete("Remove the repetition"));
      }
    }
  }

  /** Returns the allocation. A terminal without an interval gets an empty one. */
  Allocation allocation() {
    Decimals.Builder starts = Decimals.builder();
    Decimals.Builder ends = Decimals.builder();
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      Interval interval = typed.get(terminal);
      starts.add(interval == null ? BigDecimal.ZERO : interval.start());
      ends.add(interval == null ? BigDecimal.ZERO : interval.end());
    }
    return Allocation.of(starts.build(), ends.build());
  }

  /** Offers each terminal at fault the lowest interval that is free, if there is one. */
  List<Remedy> remedies(Violation fault, Solution solution) {
    return fault.names().stream()
        .map(terminals::indexOf)
        .flatMap(
            terminal -> lowestFree(terminal).map(start -> give(terminal, start, solution)).stream())
        .toList();
  }

  private Remedy give(int terminal, BigDecimal start, Solution solution) {
    BigDecimal end = start.add(instance.demand(terminal));
    String title = "Give " + instance.name(terminal) + " the interval from " + range(start, end);
    String statement = statement(instance.name(terminal), start, end);
    Interval interval = typed.get(terminal);
    if (interval != null) {
      return Place.of(interval.part()).replace(title, statement);
    }
    List<SolutionPart> parts = solution.getParts();
    Place whole = Place.of(solution);
    return parts.isEmpty()
        ? new Place(whole.resource(), whole.end() - 1, 0).replace(title, statement + " ")
        : Place.of(parts.get(parts.size() - 1)).insertBefore(title, statement);
  }

  private Optional<BigDecimal> lowestFree(int terminal) {
    if (instance.size() > MOST_MENDED) {
      return Optional.empty();
    }
    Map<BigDecimal, BigDecimal> blocked = new TreeMap<>();
    typed.forEach(
        (other, interval) -> {
          boolean sameSector = instance.sectorOf(other) == instance.sectorOf(terminal);
          if (other != terminal && (sameSector || instance.conflicts().adjacent(terminal, other))) {
            BigDecimal gap = sameSector ? BigDecimal.ZERO : instance.guard();
            blocked.merge(interval.start().subtract(gap), interval.end().add(gap), BigDecimal::max);
          }
        });
    BigDecimal demand = instance.demand(terminal);
    BigDecimal start = BigDecimal.ZERO;
    for (Map.Entry<BigDecimal, BigDecimal> range : blocked.entrySet()) {
      if (range.getKey().compareTo(start.add(demand)) < 0) {
        start = start.max(range.getValue());
      }
    }
    BigDecimal end = start.add(demand);
    return instance.span().orElse(end).compareTo(end) < 0 ? Optional.empty() : Optional.of(start);
  }

  static String statement(String name, BigDecimal start, BigDecimal end) {
    return "interval " + Names.write(name) + " from " + range(start, end);
  }

  static String range(BigDecimal start, BigDecimal end) {
    return Rational.of(start) + " to " + Rational.of(end);
  }
}
