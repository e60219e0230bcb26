package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A set system in which an element needs some number of its sets, and is lost without them.
 *
 * <p>A choice has a cost and a lost weight. One of the two has a cap, and the other is the
 * objective, to be made least: a budget caps the cost, and a share to be served caps the loss.
 * Immutable.
 */
public final class PartialSystem {
  final SetSystem system;
  final int[] needs;
  final long[] weights;
  final boolean budgeted;
  final long cap;

  /**
   * Takes the arrays as they are.
   *
   * @param needs for each element, from 1 to the number of its sets
   * @param weights for each element; above 0 unless the cost is capped
   * @param budgeted whether the cap is on the cost
   */
  public PartialSystem(SetSystem system, int[] needs, long[] weights, boolean budgeted, long cap) {
    this.system = system;
    this.needs = needs;
    this.weights = weights;
    this.budgeted = budgeted;
    this.cap = cap;
  }

  public SetSystem system() {
    return system;
  }

  public long weight(int element) {
    return weights[element];
  }

  /** Tells whether no element may be lost. */
  public boolean isFull() {
    return !budgeted && cap == 0;
  }

  /** Tells whether one set is enough for every element. */
  public boolean isSingle() {
    return Arrays.stream(needs).allMatch(need -> need == 1);
  }

  /** Returns the objective of distinct sets, or the largest long if they break the cap. */
  public long objective(int[] sets) {
    int[] counts = system.coverCounts(sets);
    long lost = 0;
    for (int element = 0; element < counts.length; element++) {
      lost += counts[element] < needs[element] ? weights[element] : 0;
    }
    return objective(system.cost(sets), lost);
  }

  long objective(long cost, long lost) {
    return (budgeted ? cost : lost) > cap ? Long.MAX_VALUE : budgeted ? lost : cost;
  }

  boolean isAffordable(int set) {
    return !budgeted || system.costs[set] <= cap;
  }

  /** Returns the weight of a set's elements. */
  long reach(int set) {
    Incidence elementsOf = system.elementsOf;
    long sum = 0;
    for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
      sum += weights[elementsOf.entries[at]];
    }
    return sum;
  }

  /** Guesses what one more set is worth to each element, in units of the objective; above 0. */
  double[] likelyPrices() {
    double[] prices = new double[needs.length];
    if (budgeted) {
      Arrays.setAll(prices, element -> (double) Math.max(1, weights[element]) / needs[element]);
      return prices;
    }
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
    Incidence elementsOf = system.elementsOf;
    for (int set = 0; set < system.sets(); set++) {
      double each =
          (double) Math.max(1, system.costs[set]) / (isFull() ? elementsOf.size(set) : reach(set));
      for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
        int element = elementsOf.entries[at];
        prices[element] = Math.min(prices[element], isFull() ? each : each * weights[element]);
      }
    }
    return prices;
  }

  /** What is left to decide once some sets are taken and some ruled out. */
  static final class Rest {
    /** Its cap is negative if the decisions have broken it. */
    final PartialSystem problem;

    /** What the decisions add to the objective. */
    final long paid;

    final int[] outerSets;
    final int[] outerElements;

    Rest(PartialSystem problem, long paid, int[] outerSets, int[] outerElements) {
      this.problem = problem;
      this.paid = paid;
      this.outerSets = outerSets;
      this.outerElements = outerElements;
    }
  }

  /** Takes some sets, and keeps of the others those that are open and can still help. */
  Rest after(int[] taken, boolean[] open) {
    int[] counts = system.coverCounts(taken);
    int[] offers =
        system.coverCounts(IntStream.range(0, open.length).filter(set -> open[set]).toArray());
    IntArrayList kept = new IntArrayList();
    long lost = 0;
    for (int element = 0; element < counts.length; element++) {
      if (counts[element] + offers[element] < needs[element]) {
        lost += weights[element];
      } else if (counts[element] < needs[element]) {
        kept.add(element);
      }
    }
    int[] elements = kept.toIntArray();
    Subsystem inner = new Subsystem.Cutter(system).cut(elements, set -> open[set]);
    long cost = system.cost(taken);
    return new Rest(
        new PartialSystem(
            inner.system,
            Arrays.stream(elements).map(element -> needs[element] - counts[element]).toArray(),
            Arrays.stream(elements).mapToLong(element -> weights[element]).toArray(),
            budgeted,
            cap - (budgeted ? cost : lost)),
        budgeted ? lost : cost,
        inner.outerSets,
        elements);
  }
}
