package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** The best cover of one system, which several threads improve in whole or in part. */
final class Incumbent {
  private final SetSystem system;
  private final IndexSet chosen;
  private final int[] counts;
  private volatile long cost;

  /** Some chosen sets, and the elements that only they cover. */
  static final class Window {
    final int[] sets;
    final int[] elements;

    Window(int[] sets, int[] elements) {
      this.sets = sets;
      this.elements = elements;
    }
  }

  Incumbent(SetSystem system, int[] cover) {
    this.system = system;
    chosen = new IndexSet(system.sets());
    counts = system.coverCounts(cover);
    Arrays.stream(cover).forEach(chosen::add);
    cost = system.cost(cover);
  }

  long cost() {
    return cost;
  }

  synchronized int size() {
    return chosen.size();
  }

  synchronized int[] cover() {
    return chosen.toArray();
  }

  synchronized void offer(int[] cover) {
    if (system.cost(cover) < cost) {
      exchange(cover(), cover);
    }
  }

  /**
   * Swaps sets for others that cost no more, unless another thread has meanwhile changed what the
   * swap relies on.
   */
  synchronized void exchange(int[] leaving, int[] entering) {
    int[] dropped = Arrays.stream(leaving).filter(chosen::contains).toArray();
    long before = cost;
    long after = before + flip(dropped);
    int[] added = Arrays.stream(entering).filter(set -> !chosen.contains(set)).toArray();
    after += flip(added);
    if (after <= before && Arrays.stream(dropped).allMatch(this::isCovered)) {
      cost = after;
    } else {
      flip(added);
      flip(dropped);
    }
  }

  private long flip(int[] sets) {
    long change = 0;
    for (int set : sets) {
      int sign = chosen.contains(set) ? -1 : 1;
      if (sign > 0) {
        chosen.add(set);
      } else {
        chosen.remove(set);
      }
      GreedyCover.count(system.elementsOf, set, counts, sign);
      change += sign * system.costs[set];
    }
    return change;
  }

  private boolean isCovered(int set) {
    return Arrays.stream(system.elementsOf(set)).allMatch(element -> counts[element] > 0);
  }

  /** Returns up to this many chosen sets that lie close to a given set. */
  synchronized Window windowAround(int centre, int size) {
    BitSet seenSets = new BitSet();
    BitSet seenElements = new BitSet();
    IntArrayList queue = IntArrayList.of(centre);
    IntArrayList inside = new IntArrayList();
    seenSets.set(centre);
    Incidence setsOf = system.setsOf;
    for (int head = 0; head < queue.size() && inside.size() < size; head++) {
      int set = queue.getInt(head);
      if (chosen.contains(set)) {
        inside.add(set);
      }
      for (int in = system.elementsOf.first[set]; in < system.elementsOf.first[set + 1]; in++) {
        int element = system.elementsOf.entries[in];
        if (seenElements.get(element)) {
          continue;
        }
        seenElements.set(element);
        for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
          if (!seenSets.get(setsOf.entries[at])) {
            seenSets.set(setsOf.entries[at]);
            queue.add(setsOf.entries[at]);
          }
        }
      }
    }
    int[] sets = inside.toIntArray();
    flip(sets);
    int[] elements = seenElements.stream().filter(element -> counts[element] == 0).toArray();
    flip(sets);
    return new Window(sets, elements);
  }
}
