package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * An instance in whole units of frequency, with every interfering pair as an edge.
 *
 * <p>The searches describe an allocation by its starts alone, as no interval gains from being wider
 * than its demand.
 */
final class Band {
  private final Adjacency graph;
  private final long[] demands;
  private final int[] sectors;
  private final long guard;
  private final BigDecimal unit;

  private Band(Adjacency graph, long[] demands, int[] sectors, long guard, BigDecimal unit) {
    this.graph = graph;
    this.demands = demands;
    this.sectors = sectors;
    this.guard = guard;
    this.unit = unit;
  }

  /**
   * Measures in the largest unit that divides the guard and all demands. An allocation that is
   * pushed down as far as it goes starts every interval at a multiple of it.
   */
  static Band of(SpectrumInstance instance) {
    BigInteger divisor = finest(instance.guard());
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      divisor = divisor.gcd(finest(instance.demand(terminal)));
    }
    return of(
        instance,
        new BigDecimal(divisor.max(BigInteger.ONE), SpectrumInstance.MAX_PLACES)
            .stripTrailingZeros());
  }

  /** Measures in a unit that divides the guard and all demands. */
  static Band of(SpectrumInstance instance, BigDecimal unit) {
    long[] demands = new long[instance.size()];
    Arrays.setAll(demands, terminal -> units(instance.demand(terminal), unit));
    int[] sectors = IntStream.range(0, instance.size()).map(instance::sectorOf).toArray();
    return new Band(
        interference(instance.conflicts(), sectors),
        demands,
        sectors,
        units(instance.guard(), unit),
        unit);
  }

  private static BigInteger finest(BigDecimal amount) {
    return amount.movePointRight(SpectrumInstance.MAX_PLACES).toBigIntegerExact();
  }

  private static long units(BigDecimal amount, BigDecimal unit) {
    return amount.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
  }

  private static Adjacency interference(Graph conflicts, int[] sectors) {
    int[][] lists = new int[sectors.length][];
    for (int[] members : groups(sectors)) {
      for (int terminal : members) {
        if (members.length == 1) {
          lists[terminal] = conflicts.neighbours(terminal);
        } else {
          IntArrayList list = new IntArrayList(members);
          list.rem(terminal);
          Arrays.stream(conflicts.neighbours(terminal))
              .filter(other -> sectors[other] != sectors[terminal])
              .forEach(list::add);
          lists[terminal] = list.toIntArray();
          Arrays.sort(lists[terminal]);
        }
      }
    }
    return new Adjacency(lists);
  }

  private static List<int[]> groups(int[] sectors) {
    int[] order = IntStream.range(0, sectors.length).toArray();
    IntArrays.mergeSort(order, (one, other) -> sectors[one] - sectors[other]);
    List<int[]> groups = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || sectors[order[end]] != sectors[order[first]]) {
        groups.add(Arrays.copyOfRange(order, first, end));
        first = end;
      }
    }
    return groups;
  }

  /** Returns the part whose terminal i is {@code terminals[i]}. They ascend, as neighbours must. */
  Band induced(int[] terminals) {
    if (terminals.length == size()) {
      return this;
    }
    return new Band(
        graph.induced(terminals),
        Arrays.stream(terminals).mapToLong(this::demand).toArray(),
        Arrays.stream(terminals).map(this::sector).toArray(),
        guard,
        unit);
  }

  /** Returns the band in which pairs of one sector keep the guard too. */
  Band guardedThroughout() {
    return new Band(graph, demands, terminals(), guard, unit);
  }

  /** Returns the band whose least span is the chromatic number. */
  Band withUnitDemands() {
    long[] ones = new long[size()];
    Arrays.fill(ones, 1);
    return new Band(graph, ones, sectors, 0, BigDecimal.ONE);
  }

  /** Returns the terminals of each connected component, ascending. */
  List<int[]> components() {
    List<int[]> components = graph.components();
    components.forEach(Arrays::sort);
    return components;
  }

  /** Returns the terminals by ascending key, and by number where keys are equal. */
  int[] sortedBy(long[] keys) {
    int[] order = terminals();
    IntArrays.mergeSort(order, (one, other) -> Long.compare(keys[one], keys[other]));
    return order;
  }

  int size() {
    return demands.length;
  }

  /** Returns a fresh array of all terminals. */
  int[] terminals() {
    return IntStream.range(0, size()).toArray();
  }

  Adjacency graph() {
    return graph;
  }

  int edgeCount() {
    return (int) ((graph.volume() - size()) / 2);
  }

  int[] neighbours(int terminal) {
    return graph.neighbours(terminal);
  }

  long demand(int terminal) {
    return demands[terminal];
  }

  long largestDemand() {
    return Arrays.stream(demands).max().orElse(0);
  }

  int sector(int terminal) {
    return sectors[terminal];
  }

  /** Returns the terminals of each sector that has any. */
  List<int[]> sectors() {
    return groups(sectors);
  }

  long guard() {
    return guard;
  }

  /** Returns the distance that two interfering terminals keep. */
  long gap(int terminal, int other) {
    return sectors[terminal] == sectors[other] ? 0 : guard;
  }

  /** Returns how far above the start of {@code lower} an interfering terminal may start. */
  long lag(int lower, int upper) {
    return demands[lower] + gap(lower, upper);
  }

  /** Tells whether two interfering terminals are too close. */
  boolean clash(long[] starts, int terminal, int other) {
    return starts[terminal] + lag(terminal, other) > starts[other]
        && starts[other] + lag(other, terminal) > starts[terminal];
  }

  /** Returns the demands of the terminals, and a guard between each two of their sectors. */
  long stackedWidth(int[] terminals) {
    long sectorCount = Arrays.stream(terminals).map(this::sector).distinct().count();
    return Arrays.stream(terminals).mapToLong(this::demand).sum()
        + guard * Math.max(0, sectorCount - 1);
  }

  long span(long[] starts) {
    long span = 0;
    for (int terminal = 0; terminal < starts.length; terminal++) {
      span = Math.max(span, starts[terminal] + demands[terminal]);
    }
    return span;
  }

  Rational width(long units) {
    return Rational.of(frequency(units));
  }

  /** Returns a width as users write it. */
  String written(long units) {
    return frequency(units).stripTrailingZeros().toPlainString();
  }

  /** Returns the whole units in a width. */
  long units(Rational width) {
    return width.dividedBy(Rational.of(unit)).floor().toLong();
  }

  /** Rounds a valid allocation's starts down, which keeps it valid as all lags are whole units. */
  long[] starts(Allocation allocation) {
    return IntStream.range(0, size())
        .mapToLong(terminal -> units(allocation.start(terminal), unit))
        .toArray();
  }

  Allocation allocation(long[] starts) {
    Decimals.Builder lower = Decimals.builder();
    Decimals.Builder upper = Decimals.builder();
    for (int terminal = 0; terminal < starts.length; terminal++) {
      lower.add(frequency(starts[terminal]));
      upper.add(frequency(starts[terminal] + demands[terminal]));
    }
    return Allocation.of(lower.build(), upper.build());
  }

  private BigDecimal frequency(long units) {
    return unit.multiply(BigDecimal.valueOf(units));
  }
}
