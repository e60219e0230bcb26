package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jbs.solvers.Rational;

/**
 * Always takes the set that costs least for the weight that it gains, in O(pairs + sets log sets)
 * when few gains go stale. Weight beyond a share to be served is no gain. Under a budget it passes
 * over the sets that no longer fit, and tries again from the one set that reaches most.
 */
public final class PartialGreedy {
  /** The ratio e / (e - 1), rounded up. */
  private static final Rational EQUAL_COSTS = Rational.of(1582, 1000);

  /** The most terms of a harmonic sum that are added up; past it, 1 + ln d stands for H(d). */
  private static final int SUMMED = 100_000;

  private PartialGreedy() {}

  public static int[] of(PartialSystem problem) {
    int[] plain = mended(problem, new int[0]);
    return IntStream.range(0, problem.system.sets())
        .filter(set -> problem.budgeted && problem.isAffordable(set))
        .boxed()
        .max(Comparator.comparingLong(problem::reach))
        .map(largest -> mended(problem, new int[] {largest}))
        .filter(other -> problem.objective(other) < problem.objective(plain))
        .orElse(plain);
  }

  /**
   * Returns the ratio that {@link #of} keeps: in the weight served under a budget, else in cost.
   * There is none where elements that need several sets may be lost, as gains can then grow.
   */
  public static Optional<Rational> ratio(PartialSystem problem) {
    if (!problem.isSingle() && !problem.isFull()) {
      return Optional.empty();
    }
    SetSystem system = problem.system;
    if (problem.budgeted) {
      boolean equal = Arrays.stream(system.costs).distinct().count() <= 1;
      return Optional.of(equal ? EQUAL_COSTS : EQUAL_COSTS.plus(EQUAL_COSTS));
    }
    long largest = IntStream.range(0, system.sets()).mapToLong(problem::reach).max().orElse(1);
    return Optional.of(
        largest <= SUMMED
            ? GreedyCover.harmonic((int) largest)
            : Rational.of((long) Math.ceil(1000 * (1 + StrictMath.log((double) largest))), 1000));
  }

  /** Makes any distinct sets a choice that keeps the cap and has nothing to spare. */
  public static int[] mended(PartialSystem problem, int[] sets) {
    return complete(new PartialChoice(problem, sets), problem.system::cost);
  }

  /** Adds or drops only as many sets as it takes to keep the cap. */
  public static int[] fitted(PartialSystem problem, int[] sets) {
    PartialChoice choice = new PartialChoice(problem, sets);
    if (problem.budgeted) {
      thin(choice, () -> choice.cost <= problem.cap);
    } else {
      fill(choice, problem.system::cost);
    }
    return choice.chosen.toArray();
  }

  /** Rounds a fractional choice: a set counts as the cheaper the more of it is taken. */
  static int[] guidedBy(PartialSystem problem, double[] shares) {
    return complete(
        new PartialChoice(problem, new int[0]),
        set -> problem.system.costs[set] * (1.001 - Math.min(1, shares[set])));
  }

  private static int[] complete(PartialChoice choice, IntToDoubleFunction price) {
    if (choice.problem.budgeted) {
      thin(choice, () -> false);
    }
    fill(choice, price);
    thin(choice, () -> false);
    return Arrays.stream(choice.chosen.toArray()).sorted().toArray();
  }

  private static void fill(PartialChoice choice, IntToDoubleFunction price) {
    PartialSystem problem = choice.problem;
    long spare = problem.budgeted ? 0 : problem.cap;
    IntToDoubleFunction key =
        set ->
            price.applyAsDouble(set) / Math.min(choice.gains[set], (double) (choice.lost - spare));
    SetHeap offers = heap(problem);
    for (int set = 0; set < choice.gains.length && choice.lost > spare; set++) {
      if (choice.gains[set] > 0 && !choice.chosen.contains(set)) {
        offers.add(set, key.applyAsDouble(set));
      }
    }
    while (choice.lost > spare && !offers.isEmpty()) {
      int set = offers.least();
      if (choice.gains[set] <= 0
          || (problem.budgeted && choice.cost + problem.system.costs[set] > problem.cap)) {
        offers.removeLeast();
      } else if (key.applyAsDouble(set) > offers.key(set)) {
        offers.update(set, key.applyAsDouble(set));
      } else {
        choice.add(offers.removeLeast());
        refreshAround(set, choice, offers, key);
      }
    }
  }

  /** Gains grow only where an element has come to need just one more set. */
  private static void refreshAround(
      int added, PartialChoice choice, SetHeap offers, IntToDoubleFunction key) {
    SetSystem system = choice.problem.system;
    for (int element : system.elementsOf(added)) {
      if (choice.missing[element] == 1 && !choice.problem.isFull()) {
        Arrays.stream(system.setsOf(element))
            .forEach(set -> offers.update(set, key.applyAsDouble(set)));
      }
    }
  }

  /** Drops the sets that lose least for their cost, as far as the cap demands or allows. */
  private static void thin(PartialChoice choice, BooleanSupplier enough) {
    PartialSystem problem = choice.problem;
    // Half a unit more puts the dearest first among those that lose nothing.
    IntToDoubleFunction key = set -> (choice.loss(set) + 0.5) / problem.system.costs[set];
    SetHeap candidates = heap(problem);
    for (int set : choice.chosen.toArray()) {
      candidates.add(set, key.applyAsDouble(set));
    }
    while (!candidates.isEmpty() && !enough.getAsBoolean()) {
      int set = candidates.least();
      double now = key.applyAsDouble(set);
      if (now > candidates.key(set)) {
        candidates.update(set, now);
        continue;
      }
      candidates.removeLeast();
      long loss = choice.loss(set);
      boolean helps =
          problem.budgeted ? choice.cost > problem.cap : choice.lost + loss <= problem.cap;
      if (loss == 0 || (helps && problem.system.costs[set] > 0)) {
        choice.drop(set);
      }
    }
  }

  private static SetHeap heap(PartialSystem problem) {
    return new SetHeap(LongStream.range(0, problem.system.sets()).toArray());
  }
}
