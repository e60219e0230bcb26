package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Local search among selections that cost less than the best cover, for one that covers all.
 *
 * <p>A step covers a random open element by the set that gains the most weight for its cost, drops
 * the sets that lose the least until the selection is cheap enough again, and makes the elements
 * now open heavier. A dropped set may return only once something near it has changed. Every set
 * must cost at least 1.
 */
final class WeightingSearch {
  private final SetSystem system;
  private final Incidence setsOf;
  private final Incidence elementsOf;
  private final SplittableRandom random;
  private final int[] counts;
  // The exclusive or of an element's chosen sets names the set when there is just one.
  private final int[] holders;
  private final long[] weights;
  // The weight that a set would newly cover or, if it is chosen, that it alone covers.
  private final long[] scores;
  private final long[] changedAt;
  private final boolean[] barred;
  private final double[] inverseCosts;
  private final IndexSet open;
  private final IndexSet chosen;
  private final SetHeap droppable;
  private long step;
  private long cost;
  private long work;
  private int[] best;
  private long bestCost;

  WeightingSearch(SetSystem system, int[] cover, SplittableRandom random) {
    this.system = system;
    this.random = random;
    setsOf = system.setsOf;
    elementsOf = system.elementsOf;
    counts = new int[system.elements()];
    holders = new int[system.elements()];
    weights = new long[system.elements()];
    scores = new long[system.sets()];
    changedAt = new long[system.sets()];
    barred = new boolean[system.sets()];
    inverseCosts = new double[system.sets()];
    open = new IndexSet(system.elements());
    chosen = new IndexSet(system.sets());
    droppable = new SetHeap(changedAt);
    Arrays.fill(weights, 1);
    Arrays.setAll(scores, elementsOf::size);
    Arrays.setAll(inverseCosts, set -> 1.0 / system.costs[set]);
    Arrays.setAll(changedAt, set -> -random.nextInt(Integer.MAX_VALUE));
    IntStream.range(0, system.elements()).forEach(open::add);
    for (int set : cover) {
      choose(set);
      droppable.add(set, merit(set));
    }
    best = cover;
    bestCost = cost;
  }

  int[] best() {
    return best;
  }

  /** Looks for covers cheaper than the best, and ends early at one that costs the given floor. */
  void improve(long floor, Budget budget) {
    run(floor, 1, budget);
  }

  /** Wanders among covers that cost no more than the best, and keeps the last. */
  void drift(Budget budget) {
    run(0, 0, budget);
  }

  private void run(long floor, int saving, Budget budget) {
    while (bestCost > floor && budget.lasts()) {
      step++;
      int added = -1;
      if (open.size() == 0) {
        drop(droppable.removeLeast());
      } else {
        added = bestSetFor(open.draw(random), bestCost - saving);
        if (added >= 0) {
          choose(added);
        }
      }
      while (!droppable.isEmpty() && (cost > bestCost - saving || scores[droppable.least()] == 0)) {
        drop(droppable.removeLeast());
      }
      if (added >= 0) {
        droppable.add(added, merit(added));
      }
      weighOpenElements();
      if (open.size() == 0 && cost <= bestCost) {
        best = chosen.toArray();
        bestCost = cost;
        work += best.length / 8;
      }
      budget.spend(work + 40);
      work = 0;
    }
  }

  private double merit(int set) {
    return scores[set] * inverseCosts[set];
  }

  private int bestSetFor(int element, long affordable) {
    int pick = -1;
    double pickMerit = -1;
    for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
      int set = setsOf.entries[at];
      double merit = barred[set] ? 0 : merit(set);
      if ((merit > pickMerit || (merit == pickMerit && changedAt[set] < changedAt[pick]))
          && system.costs[set] <= affordable) {
        pick = set;
        pickMerit = merit;
      }
    }
    work += setsOf.size(element);
    return pick;
  }

  private void weighOpenElements() {
    for (int index = 0; index < open.size(); index++) {
      weights[open.get(index)]++;
      credit(open.get(index), 1);
    }
  }

  private void choose(int set) {
    long gain = scores[set];
    for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
      int element = elementsOf.entries[at];
      if (counts[element] == 0) {
        open.remove(element);
        credit(element, -weights[element]);
      } else if (counts[element] == 1) {
        creditHolder(element, -weights[element]);
      }
      counts[element]++;
      holders[element] ^= set;
    }
    chosen.add(set);
    cost += system.costs[set];
    flipped(set, gain);
  }

  private void drop(int set) {
    long loss = scores[set];
    for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
      int element = elementsOf.entries[at];
      counts[element]--;
      holders[element] ^= set;
      if (counts[element] == 0) {
        open.add(element);
        credit(element, weights[element]);
        for (int in = setsOf.first[element]; in < setsOf.first[element + 1]; in++) {
          barred[setsOf.entries[in]] = false;
        }
      } else if (counts[element] == 1) {
        creditHolder(element, weights[element]);
      }
    }
    chosen.remove(set);
    cost -= system.costs[set];
    barred[set] = true;
    flipped(set, loss);
  }

  private void flipped(int set, long score) {
    scores[set] = score;
    changedAt[set] = step;
    work += 2L * elementsOf.size(set) + 20;
  }

  private void credit(int element, long weight) {
    for (int at = setsOf.first[element], end = setsOf.first[element + 1]; at < end; at++) {
      scores[setsOf.entries[at]] += weight;
    }
    work += setsOf.size(element) + 2;
  }

  private void creditHolder(int element, long weight) {
    int holder = holders[element];
    scores[holder] += weight;
    droppable.update(holder, merit(holder));
    work += 8;
  }
}
