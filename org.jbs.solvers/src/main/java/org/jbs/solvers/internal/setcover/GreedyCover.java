package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;

/**
 * Covers by always taking the set that costs least for each new element, in O(pairs log sets).
 *
 * <p>Costs at most H(d) = 1 + 1/2 + ... + 1/d times the optimum, where d is the size of the largest
 * set. Sets that later ones made needless are dropped.
 */
public final class GreedyCover {
  private GreedyCover() {}

  public static int[] of(SetSystem system) {
    return completing(system, new int[0]);
  }

  /** Extends some sets to a cover; it need not keep them all. */
  public static int[] completing(SetSystem system, int[] start) {
    return cover(system, start, system::cost);
  }

  /** Rounds a fractional cover: a set counts as the cheaper the more of it is taken. */
  static int[] guidedBy(SetSystem system, double[] shares) {
    return cover(system, new int[0], set -> system.costs[set] * (1.001 - Math.min(1, shares[set])));
  }

  /** Returns H(d), rounded up to three places. */
  public static Rational ratio(SetSystem system) {
    return harmonic(IntStream.range(0, system.sets()).map(system.elementsOf::size).max().orElse(1));
  }

  /** Returns 1 + 1/2 + ... + 1/largest, rounded up to three places. */
  public static Rational harmonic(int largest) {
    double harmonic = IntStream.rangeClosed(2, largest).mapToDouble(size -> 1.0 / size).sum() + 1;
    return Rational.of((long) Math.ceil(1000 * harmonic), 1000);
  }

  private static int[] cover(SetSystem system, int[] start, IntToDoubleFunction price) {
    Incidence elementsOf = system.elementsOf;
    int[] counts = system.coverCounts(start);
    long[] ranks = new long[system.sets()];
    Arrays.setAll(ranks, set -> set);
    SetHeap offers = new SetHeap(ranks);
    for (int set = 0; set < system.sets(); set++) {
      if (elementsOf.size(set) > 0) {
        offers.add(set, price.applyAsDouble(set) / elementsOf.size(set));
      }
    }
    IntArrayList chosen = new IntArrayList(start);
    long open = Arrays.stream(counts).filter(count -> count == 0).count();
    while (open > 0) {
      // Keys only rise, so it is enough to refresh the least one.
      int set = offers.least();
      int gain = 0;
      for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
        gain += counts[elementsOf.entries[at]] == 0 ? 1 : 0;
      }
      if (gain == 0) {
        offers.removeLeast();
      } else if (price.applyAsDouble(set) / gain > offers.key(set)) {
        offers.update(set, price.applyAsDouble(set) / gain);
      } else {
        chosen.add(offers.removeLeast());
        open -= gain;
        count(elementsOf, set, counts, 1);
      }
    }
    return withoutNeedless(system, chosen.toIntArray());
  }

  /** Drops the sets that a cover can do without, the dearest first. The rest ascend. */
  public static int[] withoutNeedless(SetSystem system, int[] cover) {
    Incidence elementsOf = system.elementsOf;
    int[] counts = system.coverCounts(cover);
    int[] order = cover.clone();
    IntArrays.mergeSort(order, (a, b) -> Long.compare(system.costs[b], system.costs[a]));
    IntArrayList kept = new IntArrayList();
    for (int set : order) {
      boolean needed = false;
      for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1] && !needed; at++) {
        needed = counts[elementsOf.entries[at]] == 1;
      }
      if (needed) {
        kept.add(set);
      } else {
        count(elementsOf, set, counts, -1);
      }
    }
    kept.sort(null);
    return kept.toIntArray();
  }

  /** Changes the count of each of a set's elements. */
  static void count(Incidence elementsOf, int set, int[] counts, int change) {
    for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
      counts[elementsOf.entries[at]] += change;
    }
  }
}
