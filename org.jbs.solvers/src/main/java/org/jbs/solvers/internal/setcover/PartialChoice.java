package org.jbs.solvers.internal.setcover;

import java.util.Arrays;

/** A choice of sets that is changed one set at a time, and knows what each other set would gain. */
final class PartialChoice {
  /**
   * The part of an element's worth that a set earns which leaves it still short. Without it, no
   * search would begin to serve an element that needs two.
   */
  private static final double EARLY_SHARE = 0.25;

  final PartialSystem problem;
  final IndexSet chosen;

  /** How many more sets each element needs; negative if it has some to spare. */
  final int[] missing;

  final double[] gains;
  long cost;
  long lost;

  /** The steps done, for the caller to collect. */
  long work;

  private final double[] worth;
  private final double early;
  private final Incidence setsOf;
  private final Incidence elementsOf;

  /** Starts from distinct sets; gains are in the elements' weights. */
  PartialChoice(PartialSystem problem, int[] sets) {
    this(problem, sets, Arrays.stream(problem.weights).asDoubleStream().toArray());
  }

  /** Counts gains in another worth, of which only {@link #setWorth} may change an entry. */
  PartialChoice(PartialSystem problem, int[] sets, double[] worth) {
    this.problem = problem;
    this.worth = worth;
    SetSystem system = problem.system;
    setsOf = system.setsOf;
    elementsOf = system.elementsOf;
    early = problem.isFull() ? 1 : EARLY_SHARE;
    chosen = new IndexSet(system.sets());
    Arrays.stream(sets).forEach(chosen::add);
    cost = system.cost(sets);
    gains = new double[system.sets()];
    missing = system.coverCounts(sets);
    for (int element = 0; element < missing.length; element++) {
      missing[element] = problem.needs[element] - missing[element];
      if (missing[element] > 0) {
        lost += problem.weights[element];
        credit(element, share(missing[element]) * worth[element]);
      }
    }
  }

  long objective() {
    return problem.objective(cost, lost);
  }

  void add(int set) {
    chosen.add(set);
    cost += problem.system.costs[set];
    for (int at = elementsOf.first[set], end = elementsOf.first[set + 1]; at < end; at++) {
      int element = elementsOf.entries[at];
      int before = missing[element]--;
      if (before > 0) {
        lost -= before == 1 ? problem.weights[element] : 0;
        credit(element, (share(before - 1) - share(before)) * worth[element]);
      }
    }
    work += elementsOf.size(set);
  }

  void drop(int set) {
    chosen.remove(set);
    cost -= problem.system.costs[set];
    for (int at = elementsOf.first[set], end = elementsOf.first[set + 1]; at < end; at++) {
      int element = elementsOf.entries[at];
      int after = ++missing[element];
      if (after > 0) {
        lost += after == 1 ? problem.weights[element] : 0;
        credit(element, (share(after) - share(after - 1)) * worth[element]);
      }
    }
    work += elementsOf.size(set);
  }

  /** Returns the weight that would be lost without a chosen set. */
  long loss(int set) {
    long loss = 0;
    for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
      int element = elementsOf.entries[at];
      loss += missing[element] == 0 ? problem.weights[element] : 0;
    }
    return loss;
  }

  void setWorth(int element, double value) {
    credit(element, share(missing[element]) * (value - worth[element]));
    worth[element] = value;
  }

  /** Returns the part of its worth that an element pays for its next set. */
  private double share(int lacking) {
    return lacking <= 0 ? 0 : lacking == 1 ? 1 : early;
  }

  private void credit(int element, double amount) {
    if (amount != 0) {
      for (int at = setsOf.first[element], end = setsOf.first[element + 1]; at < end; at++) {
        gains[setsOf.entries[at]] += amount;
      }
      work += setsOf.size(element) / 2 + 4;
    }
  }
}
