package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;

/**
 * Simulated annealing for a {@link PartialSystem}, with the cap replaced by a price.
 *
 * <p>A move drops a set and, for one element that this leaves short, draws the same set, another or
 * none, the more likely the more it gains beyond its cost. The price of weight rises and falls so
 * that the choice hovers about the cap. Where nothing may be lost, each element has a price of its
 * own, which rises while it is short.
 */
public final class PartialAnnealing {
  /** The first and last temperature of a cooling, in mean costs of a chosen set. */
  private static final double HOT = 0.12;

  private static final double COLD = 0.02;

  /** The part by which a sweep moves the price of weight when hot; it shrinks as it cools. */
  private static final double PRICE_STEP = 0.02;

  /** What a sweep adds to the price of a short element, in mean costs of a chosen set. */
  private static final double RISE = 0.02;

  /** The part of its price that a served element loses in a sweep when hot. */
  private static final double DECAY = 0.005;

  /** Tries to add a set from anywhere, for each move; they cost almost nothing. */
  private static final int ADDITIONS = 3;

  private static final int NOISE_LEVELS = 1024;

  private final PartialSystem problem;
  private final SetSystem system;
  private final SplittableRandom random;
  private final double[] worth;

  /** Quantiles of Gumbel's distribution: the best of scores with this noise is a Boltzmann draw. */
  private final double[] noise = new double[NOISE_LEVELS];

  private double temperature;
  private double price;

  public PartialAnnealing(PartialSystem problem, long seed) {
    this.problem = problem;
    system = problem.system;
    random = new SplittableRandom(seed);
    worth =
        problem.isFull()
            ? Arrays.stream(problem.likelyPrices()).map(likely -> 3 * likely).toArray()
            : Arrays.stream(problem.weights).asDoubleStream().toArray();
    Arrays.setAll(noise, level -> -StrictMath.log(-StrictMath.log((level + 0.5) / NOISE_LEVELS)));
  }

  /** Cools once, over the whole turn, and returns the best choice met; the start is one of them. */
  public int[] cool(int[] start, Budget turn) {
    PartialChoice choice = new PartialChoice(problem, start, worth);
    int[] best = start;
    long bestObjective = choice.objective();
    double unit = Math.max(1, (double) choice.cost / Math.max(1, start.length));
    price = problem.isFull() ? 1 : marginalPrice(choice, unit);
    double length = (double) turn.left();
    while (turn.lasts() && system.sets() > 0) {
      double heat = turn.left() / length;
      temperature = unit * COLD * StrictMath.pow(HOT / COLD, heat);
      for (int moves = choice.chosen.size() + 1; moves > 0 && turn.lasts(); moves--) {
        move(choice);
        if (choice.objective() < bestObjective) {
          best = choice.chosen.toArray();
          bestObjective = choice.objective();
        }
        turn.spend(choice.work + 60);
        choice.work = 0;
      }
      reprice(choice, unit, heat);
    }
    int[] last = PartialGreedy.mended(problem, choice.chosen.toArray());
    return problem.objective(last) <= bestObjective ? last : PartialGreedy.mended(problem, best);
  }

  /** Returns the price of weight between the worst set that is chosen and the best that is not. */
  private double marginalPrice(PartialChoice choice, double unit) {
    double worstIn = Double.POSITIVE_INFINITY;
    double bestOut = 0;
    for (int set = 0; set < system.sets(); set++) {
      double cost = (double) Math.max(1, system.costs[set]);
      if (choice.chosen.contains(set)) {
        worstIn = Math.min(worstIn, choice.loss(set) / cost);
      } else {
        bestOut = Math.max(bestOut, choice.gains[set] / cost);
      }
    }
    double margin = Double.isFinite(worstIn) ? (worstIn + bestOut) / 2 : bestOut;
    return margin > 0 ? 1 / margin : unit;
  }

  private void reprice(PartialChoice choice, double unit, double heat) {
    if (problem.isFull()) {
      double kept = 1 - DECAY * heat;
      for (int element = 0; element < worth.length; element++) {
        boolean isShort = choice.missing[element] > 0;
        choice.setWorth(element, isShort ? worth[element] + RISE * unit : worth[element] * kept);
      }
      choice.work += worth.length;
    } else {
      boolean wantsMore = problem.budgeted ? choice.cost <= problem.cap : choice.lost > problem.cap;
      double factor = 1 + PRICE_STEP * (0.1 + heat);
      // The limits only keep the price finite where the cap never binds.
      price = Math.max(1e-20, Math.min(1e20, wantsMore ? price * factor : price / factor));
    }
  }

  private void move(PartialChoice choice) {
    if (choice.chosen.size() > 0) {
      int dropped = choice.chosen.draw(random);
      choice.drop(dropped);
      int element = shortElement(choice, dropped);
      if (element >= 0) {
        refill(choice, element);
      }
    }
    for (int tries = 0; tries < ADDITIONS; tries++) {
      int set = random.nextInt(system.sets());
      if (isCandidate(choice, set) && score(choice, set) > jitter()) {
        choice.add(set);
      }
    }
  }

  /** Returns an element of a set that lacks one, looking from a random place on; or -1. */
  private int shortElement(PartialChoice choice, int set) {
    Incidence elementsOf = system.elementsOf;
    int size = elementsOf.size(set);
    int from = size == 0 ? 0 : random.nextInt(size);
    for (int rank = from; rank < from + size; rank++) {
      int element = elementsOf.entries[elementsOf.first[set] + (rank < size ? rank : rank - size)];
      if (choice.missing[element] > 0) {
        return element;
      }
    }
    return -1;
  }

  private void refill(PartialChoice choice, int element) {
    Incidence setsOf = system.setsOf;
    int pick = -1;
    double top = jitter();
    for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
      int set = setsOf.entries[at];
      double score = isCandidate(choice, set) ? score(choice, set) : top;
      if (score > top) {
        pick = set;
        top = score;
      }
    }
    choice.work += 3L * setsOf.size(element);
    if (pick >= 0) {
      choice.add(pick);
    }
  }

  private boolean isCandidate(PartialChoice choice, int set) {
    return choice.gains[set] > 0 && !choice.chosen.contains(set) && problem.isAffordable(set);
  }

  private double score(PartialChoice choice, int set) {
    return price * choice.gains[set] - system.costs[set] + jitter();
  }

  private double jitter() {
    return temperature * noise[random.nextInt(NOISE_LEVELS)];
  }
}
