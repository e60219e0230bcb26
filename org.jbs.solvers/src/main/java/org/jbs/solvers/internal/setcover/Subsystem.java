package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Some elements of a system and the sets that hold them, numbered afresh. */
public final class Subsystem {
  final SetSystem system;
  final int[] outerSets;
  final int[] outerElements;

  private Subsystem(SetSystem system, int[] outerSets, int[] outerElements) {
    this.system = system;
    this.outerSets = outerSets;
    this.outerElements = outerElements;
  }

  public SetSystem system() {
    return system;
  }

  public int outerSet(int set) {
    return outerSets[set];
  }

  /** Returns the numbers that these sets have in the whole system. */
  public int[] lift(int[] sets) {
    int[] outer = new int[sets.length];
    Arrays.setAll(outer, index -> outerSets[sets[index]]);
    return outer;
  }

  /** Returns the sets here whose number in the whole system passes a test. */
  int[] setsWhere(IntPredicate outer) {
    return IntStream.range(0, outerSets.length).filter(set -> outer.test(outerSets[set])).toArray();
  }

  /** Cuts many subsystems from one system, each in time of its own size. */
  public static final class Cutter {
    private final SetSystem whole;
    private final int[] innerNumber;

    public Cutter(SetSystem whole) {
      this.whole = whole;
      this.innerNumber = new int[whole.sets()];
      Arrays.fill(innerNumber, -1);
    }

    /** Returns the system of some elements alone, numbered in the order given. */
    public Subsystem cut(int[] elements) {
      return cut(elements, set -> true);
    }

    /** Keeps the allowed sets only; each element must lie in one. */
    Subsystem cut(int[] elements, IntPredicate allowed) {
      Incidence setsOf = whole.setsOf;
      IntArrayList sets = new IntArrayList();
      for (int element : elements) {
        for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
          int set = setsOf.entries[at];
          if (innerNumber[set] < 0 && allowed.test(set)) {
            innerNumber[set] = 0;
            sets.add(set);
          }
        }
      }
      int[] outerSets = sets.toIntArray();
      Arrays.sort(outerSets);
      long[] costs = new long[outerSets.length];
      for (int set = 0; set < outerSets.length; set++) {
        innerNumber[outerSets[set]] = set;
        costs[set] = whole.costs[outerSets[set]];
      }
      SetSystem.Builder inner = SetSystem.builder(costs);
      int[] holders = new int[outerSets.length];
      for (int element : elements) {
        int count = 0;
        for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
          if (innerNumber[setsOf.entries[at]] >= 0) {
            holders[count++] = innerNumber[setsOf.entries[at]];
          }
        }
        inner.element(holders, count);
      }
      for (int set : outerSets) {
        innerNumber[set] = -1;
      }
      return new Subsystem(inner.build(), outerSets, elements);
    }
  }
}
