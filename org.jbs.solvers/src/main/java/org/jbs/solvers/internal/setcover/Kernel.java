package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;

/**
 * What is left of a system after the reductions that keep an optimal cover.
 *
 * <p>A set is taken if it is free or an element's last. It is dropped if another set, or the
 * cheapest sets of its elements together, do its job at no higher cost. An element is dropped if
 * covering another one covers it. Prices for what is left stay valid for the whole system.
 */
final class Kernel {
  private final SetSystem system;
  private final Side sets;
  private final Side elements;
  private final IntArrayList taken = new IntArrayList();
  private final IntArrayList forcingElements = new IntArrayList();
  private final IntArrayList forcedSets = new IntArrayList();
  private final int[] cheapest;
  private final IntArrayList members = new IntArrayList();
  private final int[] countedIn;
  private int sums;
  private boolean coverable = true;
  private long work;

  /** The sets or the elements, with those that have shrunk since they were last examined. */
  private static final class Side {
    final Incidence rows;
    final boolean[] gone;
    final boolean[] waiting;
    final int[] sizes;
    final IntArrayFIFOQueue queue;

    Side(Incidence rows) {
      this.rows = rows;
      gone = new boolean[rows.rows()];
      waiting = new boolean[rows.rows()];
      sizes = new int[rows.rows()];
      queue = new IntArrayFIFOQueue(rows.rows());
      for (int row = 0; row < sizes.length; row++) {
        sizes[row] = rows.size(row);
        waiting[row] = true;
        queue.enqueue(row);
      }
    }

    int next() {
      int row = queue.dequeueInt();
      waiting[row] = false;
      return row;
    }

    void remove(int row, Side other) {
      if (gone[row]) {
        return;
      }
      gone[row] = true;
      for (int at = rows.first[row]; at < rows.first[row + 1]; at++) {
        int entry = rows.entries[at];
        other.sizes[entry]--;
        if (!other.gone[entry] && !other.waiting[entry]) {
          other.waiting[entry] = true;
          other.queue.enqueue(entry);
        }
      }
    }
  }

  Kernel(SetSystem system) {
    this.system = system;
    sets = new Side(system.elementsOf);
    elements = new Side(system.setsOf);
    countedIn = new int[system.sets()];
    cheapest = new int[system.elements()];
    Arrays.fill(cheapest, -1);
    for (int set = 0; set < system.sets(); set++) {
      if (system.costs[set] == 0) {
        take(set);
      }
    }
  }

  void take(int set) {
    taken.add(set);
    for (int at = sets.rows.first[set]; at < sets.rows.first[set + 1]; at++) {
      elements.remove(sets.rows.entries[at], sets);
    }
    drop(set);
  }

  void drop(int set) {
    sets.remove(set, elements);
  }

  /** Applies the rules while the budget lasts, and tells whether a cover still exists. */
  boolean reduce(Budget budget) {
    while (coverable && budget.lasts() && !(sets.queue.isEmpty() && elements.queue.isEmpty())) {
      // Whole sweeps keep a row from being examined anew after each of its losses.
      while (!sets.queue.isEmpty() && budget.lasts()) {
        examineSet(sets.next());
        charge(budget);
      }
      while (!elements.queue.isEmpty() && budget.lasts()) {
        examineElement(elements.next());
        charge(budget);
      }
    }
    for (int element = 0; element < system.elements(); element++) {
      coverable &= elements.gone[element] || elements.sizes[element] > 0;
    }
    return coverable;
  }

  private void charge(Budget budget) {
    budget.spend(work + 10);
    work = 0;
  }

  private void examineSet(int set) {
    if (sets.gone[set]) {
      return;
    }
    int rarest = gather(sets, set, elements);
    if (rarest < 0 || cheaperInPieces(set)) {
      drop(set);
      return;
    }
    for (int at = elements.rows.first[rarest]; at < elements.rows.first[rarest + 1]; at++) {
      int rival = elements.rows.entries[at];
      if (rival != set && system.costs[rival] <= system.costs[set] && holdsMembers(sets, rival)) {
        drop(set);
        return;
      }
    }
  }

  private void examineElement(int element) {
    if (elements.gone[element]) {
      return;
    }
    int smallest = gather(elements, element, sets);
    if (smallest < 0) {
      coverable = false;
    } else if (members.size() == 1) {
      forcingElements.add(element);
      forcedSets.add(smallest);
      take(smallest);
    } else {
      for (int at = sets.rows.first[smallest]; at < sets.rows.first[smallest + 1]; at++) {
        int easier = sets.rows.entries[at];
        if (easier != element && holdsMembers(elements, easier)) {
          elements.remove(easier, sets);
        }
      }
    }
  }

  /** Puts a row's remaining entries into the members, and returns the smallest one, or -1. */
  private int gather(Side side, int row, Side other) {
    members.clear();
    int smallest = -1;
    for (int at = side.rows.first[row]; at < side.rows.first[row + 1]; at++) {
      int entry = side.rows.entries[at];
      if (!other.gone[entry]) {
        members.add(entry);
        if (smallest < 0 || other.sizes[entry] < other.sizes[smallest]) {
          smallest = entry;
        }
      }
    }
    work += 2L * side.rows.size(row);
    return smallest;
  }

  private boolean holdsMembers(Side side, int row) {
    work++;
    int count = members.size();
    if (side.gone[row] || side.sizes[row] < count) {
      return false;
    }
    // Neighbours in number are often neighbours in space, so the ends are likeliest to be missing.
    for (int probe = 0; probe < count; probe++) {
      work += 6;
      int index = probe % 2 == 0 ? probe / 2 : count - 1 - probe / 2;
      if (!side.rows.contains(row, members.getInt(index))) {
        return false;
      }
    }
    return true;
  }

  private boolean cheaperInPieces(int set) {
    sums++;
    long sum = 0;
    for (int index = 0; index < members.size(); index++) {
      int piece = cheapestSetOf(members.getInt(index));
      if (countedIn[piece] != sums) {
        countedIn[piece] = sums;
        sum += system.costs[piece];
      }
      if (piece == set || sum > system.costs[set]) {
        return false;
      }
    }
    return true;
  }

  private int cheapestSetOf(int element) {
    int best = cheapest[element];
    if (best < 0 || sets.gone[best]) {
      best = -1;
      for (int at = elements.rows.first[element]; at < elements.rows.first[element + 1]; at++) {
        int set = elements.rows.entries[at];
        if (!sets.gone[set] && (best < 0 || system.costs[set] < system.costs[best])) {
          best = set;
        }
      }
      work += elements.rows.size(element);
      cheapest[element] = best;
    }
    return best;
  }

  int[] taken() {
    return taken.toIntArray();
  }

  /** Returns prices of the whole system that pay for the sets which the rules took. */
  double[] pricesOfTaken() {
    double[] prices = new double[system.elements()];
    for (int index = 0; index < forcedSets.size(); index++) {
      prices[forcingElements.getInt(index)] = system.costs[forcedSets.getInt(index)];
    }
    return prices;
  }

  /** Returns what is left, in parts that share no set, the smallest first. */
  List<Subsystem> parts() {
    boolean[] seenElement = elements.gone.clone();
    boolean[] seenSet = sets.gone.clone();
    Subsystem.Cutter cutter = new Subsystem.Cutter(system);
    List<Subsystem> parts = new ArrayList<>();
    for (int start = 0; start < seenElement.length; start++) {
      if (!seenElement[start]) {
        parts.add(cutter.cut(reach(start, seenElement, seenSet), set -> !sets.gone[set]));
      }
    }
    parts.sort(Comparator.comparingInt(part -> part.system.pairs()));
    return parts;
  }

  private int[] reach(int start, boolean[] seenElement, boolean[] seenSet) {
    IntArrayList reached = IntArrayList.of(start);
    seenElement[start] = true;
    for (int head = 0; head < reached.size(); head++) {
      int element = reached.getInt(head);
      for (int at = elements.rows.first[element]; at < elements.rows.first[element + 1]; at++) {
        int set = elements.rows.entries[at];
        if (seenSet[set]) {
          continue;
        }
        seenSet[set] = true;
        for (int in = sets.rows.first[set]; in < sets.rows.first[set + 1]; in++) {
          if (!seenElement[sets.rows.entries[in]]) {
            seenElement[sets.rows.entries[in]] = true;
            reached.add(sets.rows.entries[in]);
          }
        }
      }
    }
    int[] ascending = reached.toIntArray();
    Arrays.sort(ascending);
    return ascending;
  }
}
