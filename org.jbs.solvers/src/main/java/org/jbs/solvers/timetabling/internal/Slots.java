package org.jbs.solvers.timetabling.internal;

import it.unimi.dsi.fastutil.doubles.Double2IntMap;
import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.Degeneracy;
import org.jbs.solvers.internal.numbers.WholeWeights;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/** Time cut into slots of one length, with each demand rounded up to whole slots. */
final class Slots {
  private static final int COARSE_SLOTS = 128;
  private static final int MAX_ENTRIES = 8_000_000;
  private static final double FINEST = 1e5;

  private final Rational length;
  private final int[] needs;
  private final double waste;

  Slots(TimetableInstance instance, Rational length) {
    this.length = length;
    Decimals demands = instance.graph().weights();
    double width = length.toDouble();
    Double2IntMap borderline = new Double2IntOpenHashMap();
    needs = new int[demands.size()];
    for (int node = 0; node < needs.length; node++) {
      double count = demands.get(node) / width;
      if (Math.abs(count - Math.rint(count)) > 1e-6) {
        needs[node] = (int) Math.ceil(count);
      } else if (!demands.isLong(node) && borderline.containsKey(demands.get(node))) {
        needs[node] = borderline.get(demands.get(node));
      } else {
        needs[node] = (int) instance.demand(node).dividedBy(length).ceiling().toLong();
        if (!demands.isLong(node)) {
          borderline.put(demands.get(node), needs[node]);
        }
      }
    }
    double wanted = IntStream.range(0, needs.length).mapToDouble(demands::get).sum();
    waste = wanted == 0 ? 0 : width * Arrays.stream(needs).asLongStream().sum() / wanted - 1;
  }

  /**
   * Returns about a hundred slots at most for the bound, of a length that by halving comes to
   * divide all demands, unless those have many digits.
   *
   * @param bound at least the largest demand
   */
  static Slots coarse(TimetableInstance instance, Rational bound) {
    WholeWeights whole = WholeWeights.fine(instance.graph().weights(), RoundingMode.CEILING);
    Rational length = whole.valueOf(whole.grain());
    double total = bound.toDouble();
    if (total > FINEST * length.toDouble()) {
      length =
          Rational.of(
              BigDecimal.ONE.scaleByPowerOfTen((int) Math.ceil(StrictMath.log10(total / FINEST))));
    }
    double largest =
        IntStream.range(0, instance.graph().size())
            .mapToDouble(instance.graph().weights()::get)
            .max()
            .orElse(0);
    double sum =
        IntStream.range(0, instance.graph().size())
            .mapToDouble(instance.graph().weights()::get)
            .sum();
    while (length.toDouble() < largest / 1.5
        && (total > COARSE_SLOTS * length.toDouble() || sum > MAX_ENTRIES * length.toDouble())) {
      length = length.times(Rational.of(2));
    }
    return new Slots(instance, length);
  }

  Rational length() {
    return length;
  }

  /** Returns by what fraction the rounding has raised the total demand. */
  double waste() {
    return waste;
  }

  int[] needs() {
    return needs;
  }

  /** Gives each node, in degeneracy order, the first slots that no neighbour has. */
  List<int[]> firstFit(Adjacency graph) {
    BitSet[] held = new BitSet[graph.size()];
    Arrays.fill(held, new BitSet());
    List<IntArrayList> slots = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int node : new Degeneracy(graph).core(0)) {
      taken.clear();
      for (int neighbour : graph.neighbours(node)) {
        taken.or(held[neighbour]);
      }
      held[node] = new BitSet();
      int slot = -1;
      for (int count = 0; count < needs[node]; count++) {
        slot = taken.nextClearBit(slot + 1);
        held[node].set(slot);
        if (slot == slots.size()) {
          slots.add(new IntArrayList());
        }
        slots.get(slot).add(node);
      }
    }
    return slots.stream().map(IntArrayList::toIntArray).toList();
  }

  Timetable timetable(List<int[]> slots) {
    return Slices.merged(slots, Collections.nCopies(slots.size(), length));
  }
}
