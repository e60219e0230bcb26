package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Sets with whole costs, over elements that each lie in at least one set. Immutable. */
public final class SetSystem {
  /** The most that all sets may cost together, so that doubles hold every sum exactly. */
  public static final long MAX_TOTAL_COST = 1_000_000_000_000_000L;

  final long[] costs;
  final Incidence setsOf;
  final Incidence elementsOf;

  private SetSystem(long[] costs, Incidence setsOf) {
    this.costs = costs;
    this.setsOf = setsOf;
    this.elementsOf = setsOf.transposed(costs.length);
  }

  /** Starts a system whose sets cost this much, each at least 0. */
  public static Builder builder(long[] costs) {
    return new Builder(costs.clone());
  }

  /** Starts a system whose sets cost 1 each. */
  public static Builder unweighted(int sets) {
    long[] costs = new long[sets];
    Arrays.fill(costs, 1);
    return new Builder(costs);
  }

  public int sets() {
    return costs.length;
  }

  public int elements() {
    return setsOf.rows();
  }

  /** Returns how many pairs of a set and one of its elements there are. */
  public int pairs() {
    return setsOf.entries.length;
  }

  public long cost(int set) {
    return costs[set];
  }

  public long cost(int[] sets) {
    long sum = 0;
    for (int set : sets) {
      sum += costs[set];
    }
    return sum;
  }

  /** Returns the sets that hold an element, ascending, in a fresh array. */
  public int[] setsOf(int element) {
    return setsOf.row(element);
  }

  /** Returns a set's elements, ascending, in a fresh array. */
  public int[] elementsOf(int set) {
    return elementsOf.row(set);
  }

  /** Returns the system of some elements alone. */
  public Subsystem restrictedTo(int[] elements) {
    return new Subsystem.Cutter(this).cut(elements, set -> true);
  }

  /** Returns how many of the given sets hold each element. */
  int[] coverCounts(int[] sets) {
    int[] counts = new int[elements()];
    for (int set : sets) {
      for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
        counts[elementsOf.entries[at]]++;
      }
    }
    return counts;
  }

  /** Collects elements, numbered from 0. More may be added after {@link #build}. */
  public static final class Builder {
    private final long[] costs;
    private final IntArrayList first = IntArrayList.of(0);
    private final IntArrayList entries = new IntArrayList();

    private Builder(long[] costs) {
      this.costs = costs;
    }

    /** Adds an element that lies in these distinct sets, given in any order. */
    public Builder element(int... sets) {
      return element(sets, sets.length);
    }

    /** Adds an element that lies in the first {@code count} of these sets. */
    public Builder element(int[] sets, int count) {
      if (count == 0) {
        throw new IllegalArgumentException("element " + elements() + " lies in no set");
      }
      int start = entries.size();
      entries.addElements(start, sets, 0, count);
      Arrays.sort(entries.elements(), start, entries.size());
      first.add(entries.size());
      return this;
    }

    public int elements() {
      return first.size() - 1;
    }

    public int pairs() {
      return entries.size();
    }

    public SetSystem build() {
      return new SetSystem(costs, new Incidence(first.toIntArray(), entries.toIntArray()));
    }
  }
}
