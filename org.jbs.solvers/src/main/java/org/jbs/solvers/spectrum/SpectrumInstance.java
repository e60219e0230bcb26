package org.jbs.solvers.spectrum;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.NumberedNames;
import org.jbs.solvers.internal.Words;

/**
 * Terminals that each need an interval of frequencies. Immutable.
 *
 * <p>The intervals of one sector may touch but not overlap. Those of a conflict across sectors also
 * keep the guard distance.
 */
public final class SpectrumInstance {
  /** The most pairs that share a sector or conflict. */
  public static final int MAX_PAIRS = 10_000_000;

  /** The most decimal places of a demand, the guard or the span. */
  public static final int MAX_PLACES = 6;

  /** The most that the demands, each with a guard, may add up to, in their last decimal place. */
  private static final long MAX_TOTAL = 1_000_000_000_000L;

  private final Graph conflicts;
  private final List<String> sectors;
  private final int[] sectorOf;
  private final BigDecimal guard;
  private final Optional<BigDecimal> span;

  private SpectrumInstance(
      Graph conflicts,
      List<String> sectors,
      int[] sectorOf,
      BigDecimal guard,
      Optional<BigDecimal> span) {
    this.conflicts = conflicts;
    this.sectors = sectors;
    this.sectorOf = sectorOf;
    this.guard = guard;
    this.span = span;
  }

  /**
   * Makes every node a terminal in a sector of its own, so that every edge keeps the guard.
   *
   * @param conflicts its weights are the demands
   * @throws IllegalArgumentException if a demand is not positive, the guard is negative or a limit
   *     is passed
   */
  public static SpectrumInstance of(Graph conflicts, BigDecimal guard) {
    return inSectors(
        conflicts, conflicts.names(), IntStream.range(0, conflicts.size()).toArray(), guard);
  }

  /**
   * Like {@link #of}, with sectors. A conflict within a sector adds nothing.
   *
   * @param sectorOf for each terminal, its sector's place in {@code sectors}
   */
  public static SpectrumInstance inSectors(
      Graph conflicts, List<String> sectors, int[] sectorOf, BigDecimal guard) {
    if (sectorOf.length != conflicts.size()) {
      throw new IllegalArgumentException(
          sectorOf.length + " sectors given for " + conflicts.size() + " terminals");
    }
    int[] members = new int[sectors.size()];
    long pairs = conflicts.edgeCount();
    for (int sector : sectorOf) {
      pairs += members[Objects.checkIndex(sector, members.length)]++;
    }
    if (pairs > MAX_PAIRS) {
      throw new IllegalArgumentException(
          Words.count(pairs, "pair")
              + " of terminals interfere, but the limit is "
              + Words.count(MAX_PAIRS, "pair"));
    }
    requireAmounts(conflicts, guard);
    return new SpectrumInstance(
        conflicts, NumberedNames.copyOf(sectors), sectorOf.clone(), guard, Optional.empty());
  }

  private static void requireAmounts(Graph conflicts, BigDecimal guard) {
    int places = places("the guard", guard);
    BigDecimal total = guard.multiply(BigDecimal.valueOf(conflicts.size()));
    for (int terminal = 0; terminal < conflicts.size(); terminal++) {
      String demand = "the demand of " + conflicts.name(terminal);
      if (conflicts.weights().get(terminal) <= 0 || conflicts.weights().isUnlimited(terminal)) {
        throw new IllegalArgumentException(demand + " must be a number above 0");
      }
      places = Math.max(places, places(demand, conflicts.weights().exact(terminal)));
      total = total.add(conflicts.weights().exact(terminal));
    }
    if (total.movePointRight(places).compareTo(BigDecimal.valueOf(MAX_TOTAL)) > 0) {
      throw new IllegalArgumentException(
          "the demands and guards add up to more than 12 digits; use a coarser unit");
    }
  }

  private static int places(String what, BigDecimal amount) {
    if (amount.signum() < 0 || amount.compareTo(BigDecimal.valueOf(MAX_TOTAL)) > 0) {
      throw new IllegalArgumentException(what + " must lie between 0 and 1e12");
    }
    int places = amount.stripTrailingZeros().scale();
    if (places > MAX_PLACES) {
      throw new IllegalArgumentException(what + " has more than " + MAX_PLACES + " decimal places");
    }
    return Math.max(0, places);
  }

  /** Confines all intervals to the band from 0 to this frequency. */
  public SpectrumInstance withSpan(BigDecimal width) {
    places("the span", width);
    return new SpectrumInstance(conflicts, sectors, sectorOf, guard, Optional.of(width));
  }

  public int size() {
    return conflicts.size();
  }

  /** Returns the terminals with their demands and stated conflicts; sectors add no edges. */
  public Graph conflicts() {
    return conflicts;
  }

  public String name(int terminal) {
    return conflicts.name(terminal);
  }

  public BigDecimal demand(int terminal) {
    return conflicts.weights().exact(terminal);
  }

  public List<String> sectors() {
    return sectors;
  }

  /** Returns the place in {@link #sectors} of a terminal's sector. */
  public int sectorOf(int terminal) {
    return sectorOf[terminal];
  }

  public BigDecimal guard() {
    return guard;
  }

  /** Returns the width of the band, if it is confined. */
  public Optional<BigDecimal> span() {
    return span;
  }
}
