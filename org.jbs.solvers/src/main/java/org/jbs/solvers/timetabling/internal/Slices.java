package org.jbs.solvers.timetabling.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.fractional.FractionalColouring;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** Makes timetables of sets and their lengths. */
final class Slices {
  private static final int DIGITS = 10;

  private Slices() {}

  /** Joins equal sets and leaves out those without a member or a positive length. */
  static Timetable merged(List<int[]> sets, List<Rational> lengths) {
    Map<IndependentSet, Rational> slices = new LinkedHashMap<>();
    for (int place = 0; place < sets.size(); place++) {
      if (sets.get(place).length > 0 && lengths.get(place).signum() > 0) {
        slices.merge(IndependentSet.of(sets.get(place)), lengths.get(place), Rational::plus);
      }
    }
    return new Timetable(
        slices.entrySet().stream()
            .map(slice -> new Timetable.Slice(slice.getValue(), slice.getKey()))
            .toList());
  }

  /**
   * Offers the cover of a program on all nodes with a demand: in fractions if it is final and they
   * hold.
   */
  static void offer(
      TimetableInstance instance,
      FractionalColouring program,
      boolean isFinal,
      Search<Timetable> search) {
    Optional<Timetable> exact =
        (isFinal ? program.exactLengths() : Optional.<List<Rational>>empty())
            .map(lengths -> merged(program.sets(), lengths))
            .filter(timetable -> TimetableChecker.check(instance, timetable).isEmpty());
    exact.ifPresent(search::offer);
    search.offer(rounded(instance, program.sets(), program.lengths()));
  }

  /** Rounds lengths up to decimals, then lengthens a slice of each node that is still short. */
  static Timetable rounded(TimetableInstance instance, List<int[]> sets, double[] lengths) {
    double total = Arrays.stream(lengths).map(Math::abs).sum();
    int places = total > 0 ? DIGITS - (int) Math.ceil(StrictMath.log10(total)) : 0;
    Decimals demands = instance.graph().weights();
    long[] missing =
        IntStream.range(0, demands.size())
            .mapToLong(node -> ticks(demands.exact(node), places))
            .toArray();
    List<int[]> all = new ArrayList<>(sets);
    LongArrayList ticks = new LongArrayList();
    int[] home = GreedyColouring.blank(missing.length);
    for (int place = 0; place < lengths.length; place++) {
      long length =
          lengths[place] < total * 1e-9 ? 0 : ticks(new BigDecimal(lengths[place]), places);
      ticks.add(length);
      for (int node : sets.get(place)) {
        missing[node] -= length;
        home[node] = length > 0 ? place : home[node];
      }
    }
    for (int node = 0; node < missing.length; node++) {
      long shortfall = missing[node];
      if (shortfall > 0 && home[node] < 0) {
        all.add(new int[] {node});
        ticks.add(shortfall);
      } else if (shortfall > 0) {
        ticks.set(home[node], ticks.getLong(home[node]) + shortfall);
        Arrays.stream(all.get(home[node])).forEach(member -> missing[member] -= shortfall);
      }
    }
    return merged(
        all,
        ticks
            .longStream()
            .mapToObj(count -> Rational.of(BigDecimal.valueOf(count, places)))
            .toList());
  }

  private static long ticks(BigDecimal length, int places) {
    return length.scaleByPowerOfTen(places).setScale(0, RoundingMode.CEILING).longValueExact();
  }
}
