package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Recheck;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/** Checks allocations and cliques against the instance itself, in exact decimals. */
final class AllocationChecker {
  private static final int MAX_REPORTED = 100;

  private final SpectrumInstance instance;
  private final BigDecimal[] starts;
  private final BigDecimal[] ends;
  private final List<Violation> faults = new ArrayList<>();

  private AllocationChecker(SpectrumInstance instance, Allocation allocation) {
    this.instance = instance;
    starts =
        IntStream.range(0, instance.size()).mapToObj(allocation::start).toArray(BigDecimal[]::new);
    ends = IntStream.range(0, instance.size()).mapToObj(allocation::end).toArray(BigDecimal[]::new);
  }

  static List<Violation> check(SpectrumInstance instance, Allocation allocation) {
    if (allocation.size() != instance.size()) {
      return List.of(
          Violation.of(
              "there are "
                  + Words.count(allocation.size(), "interval")
                  + " for "
                  + Words.count(instance.size(), "terminal")));
    }
    AllocationChecker checker = new AllocationChecker(instance, allocation);
    IntStream.range(0, instance.size()).forEach(checker::checkInterval);
    checker.checkSectors();
    IntStream.range(0, instance.size()).forEach(checker::checkConflicts);
    return checker.faults;
  }

  private boolean isMissing(int terminal) {
    return starts[terminal].signum() == 0 && ends[terminal].signum() == 0;
  }

  private void checkInterval(int terminal) {
    if (isMissing(terminal)) {
      report(instance.name(terminal) + " has no interval", terminal);
      return;
    }
    BigDecimal width = ends[terminal].subtract(starts[terminal]);
    if (starts[terminal].signum() < 0) {
      report(interval(terminal) + " starts below 0", terminal);
    }
    if (width.compareTo(instance.demand(terminal)) < 0) {
      report(
          interval(terminal)
              + " is narrower than its demand of "
              + plain(instance.demand(terminal)),
          terminal);
    }
    instance
        .span()
        .filter(span -> ends[terminal].compareTo(span) > 0)
        .ifPresent(
            span ->
                report(interval(terminal) + " ends above the span of " + plain(span), terminal));
  }

  private void checkSectors() {
    int[] order =
        IntStream.range(0, instance.size()).filter(terminal -> !isMissing(terminal)).toArray();
    IntArrays.mergeSort(order, (one, other) -> starts[one].compareTo(starts[other]));
    int[] highest = new int[instance.sectors().size()];
    Arrays.fill(highest, -1);
    for (int terminal : order) {
      int sector = instance.sectorOf(terminal);
      int below = highest[sector];
      if (below >= 0 && ends[below].compareTo(starts[terminal]) > 0) {
        report(
            interval(terminal)
                + " overlaps "
                + interval(below)
                + " in sector "
                + instance.sectors().get(sector),
            terminal,
            below);
      }
      if (below < 0 || ends[terminal].compareTo(ends[below]) > 0) {
        highest[sector] = terminal;
      }
    }
  }

  private void checkConflicts(int terminal) {
    for (int other : instance.conflicts().neighbours(terminal)) {
      if (other < terminal
          && !isMissing(terminal)
          && !isMissing(other)
          && instance.sectorOf(other) != instance.sectorOf(terminal)) {
        BigDecimal gap =
            starts[terminal].max(starts[other]).subtract(ends[terminal].min(ends[other]));
        if (gap.signum() < 0) {
          report(
              interval(terminal) + " overlaps " + interval(other) + ", with which it conflicts",
              terminal,
              other);
        } else if (gap.compareTo(instance.guard()) < 0) {
          report(
              interval(terminal)
                  + " and "
                  + interval(other)
                  + " are "
                  + plain(gap)
                  + " apart, but the guard is "
                  + plain(instance.guard()),
              terminal,
              other);
        }
      }
    }
  }

  private String interval(int terminal) {
    return instance.name(terminal)
        + " ["
        + plain(starts[terminal])
        + ", "
        + plain(ends[terminal])
        + "]";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private void report(String message, int... terminals) {
    if (faults.size() < MAX_REPORTED) {
      faults.add(
          new Violation(message, Arrays.stream(terminals).mapToObj(instance::name).toList()));
    }
  }

  /**
   * Tests that the named terminals, all distinct, interfere in pairs, and adds up what they need.
   */
  static Recheck recheckClique(SpectrumInstance instance, List<String> names) {
    NameIndex index = new NameIndex(instance.conflicts().names());
    int[] clique = names.stream().mapToInt(index::indexOf).toArray();
    BigDecimal width = BigDecimal.ZERO;
    for (int place = 0; place < clique.length; place++) {
      int terminal = clique[place];
      if (terminal < 0) {
        return new Recheck.Fails("there is no terminal " + names.get(place));
      }
      boolean newSector = place > 0;
      for (int earlier = 0; earlier < place; earlier++) {
        if (instance.sectorOf(clique[earlier]) == instance.sectorOf(terminal)) {
          newSector = false;
        } else if (!instance.conflicts().adjacent(terminal, clique[earlier])) {
          return new Recheck.Fails(
              names.get(earlier) + " and " + names.get(place) + " do not interfere");
        }
      }
      width =
          width.add(instance.demand(terminal)).add(newSector ? instance.guard() : BigDecimal.ZERO);
    }
    return new Recheck.Proves(Rational.of(width));
  }
}
