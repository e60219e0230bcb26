package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Relaxation.Iterate;

/**
 * The linear relaxation of a {@link PartialSystem}, by the first-order method of {@link
 * Relaxation}.
 *
 * <p>With x the part taken of each set and z the part lost of each element, an element's row reads
 * sum(x) + need z &ge; need. The cap is no row: each step projects x or z onto it. Any prices on
 * the rows give a Lagrangian bound, so that does not depend on convergence.
 */
public final class PartialRelaxation {
  private static final int STEPS_PER_CHECK = 10;

  /** The relative gap at which the relaxation counts as solved. */
  private static final double TOLERANCE = 1e-4;

  /** Above the relative error of a sum of 50 million doubles that are not negative. */
  private static final double ROUNDING = 1e-8;

  private static final int MOST_PROJECTION_PASSES = 40;

  private final PartialSystem problem;
  private final Side sets;
  private final Side losses;
  private final Iterate prices;
  private final double[] likely;
  private double balance = 1;

  /** What a unit of the cap is worth in units of the objective. */
  private double capPrice;

  private int steps;
  private int stepsSinceRestart;
  private double residualAtRestart = Double.POSITIVE_INFINITY;
  private double fractional = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private double[] bestPrices = {};
  private double[] reducedCosts = {};

  /** The sets or the losses, whose amounts are either capped or in the objective. */
  private final class Side {
    final Iterate parts;
    final long[] amounts;
    final boolean capped;

    /** What each earns at the prices; after a step, its extrapolated part. */
    final double[] scratch;

    Side(double[] start, long[] amounts, boolean capped) {
      parts = new Iterate(start);
      this.amounts = amounts;
      this.capped = capped;
      scratch = new double[start.length];
    }

    /** Returns the passes that the projection took. */
    int step(double pull) {
      for (int at = 0; at < scratch.length; at++) {
        double slope = capped ? scratch[at] : scratch[at] - amounts[at];
        scratch[at] = isBarred(at) ? 0 : parts.current[at] + parts.stepSize[at] / balance * slope;
      }
      int passes = capped ? project() : 0;
      double shift = capped ? capPrice / balance : 0;
      for (int at = 0; at < scratch.length; at++) {
        double part = scratch[at] - parts.stepSize[at] * shift * amounts[at];
        part = part < 0 ? 0 : part > 1 ? 1 : part;
        scratch[at] = 2 * part - parts.current[at];
        parts.advance(at, part, pull);
      }
      return passes;
    }

    boolean isBarred(int at) {
      return capped && amounts[at] > problem.cap;
    }

    /** Finds the price of the cap at which the step keeps it, by Newton's method in a bracket. */
    private int project() {
      double low = -1;
      double high = Double.POSITIVE_INFINITY;
      int passes = 0;
      while (passes++ < MOST_PROJECTION_PASSES) {
        double excess = (double) -problem.cap;
        double slope = 0;
        double emptying = 0;
        for (int at = 0; at < scratch.length; at++) {
          double rate = parts.stepSize[at] / balance * amounts[at];
          double part = scratch[at] - rate * capPrice;
          if (part > 0 && rate > 0) {
            excess += part < 1 ? part * amounts[at] : amounts[at];
            slope += part < 1 ? rate * amounts[at] : 0;
            emptying = scratch[at] > emptying * rate ? scratch[at] / rate : emptying;
          }
        }
        if (Math.abs(excess) <= 1e-6 * problem.cap || (excess < 0 && capPrice == 0)) {
          break;
        }
        low = excess > 0 ? capPrice : low;
        high = excess > 0 ? Math.min(high, emptying) : capPrice;
        double newton = Math.max(0, capPrice + excess / slope);
        capPrice = newton > low && newton < high ? newton : (Math.max(0, low) + high) / 2;
      }
      return passes;
    }

    /** Returns what one costs beyond what it earns. */
    double reducedCost(int at) {
      return isBarred(at)
          ? Double.POSITIVE_INFINITY
          : (capped ? capPrice : 1) * amounts[at] - scratch[at];
    }

    /** Returns what all those together earn beyond their cost that do so. */
    double profit() {
      double sum = 0;
      for (int at = 0; at < scratch.length; at++) {
        double reduced = reducedCost(at);
        sum += reduced < 0 ? ROUNDING * scratch[at] - reduced : 0;
      }
      return sum;
    }

    double total() {
      double sum = 0;
      for (int at = 0; at < amounts.length; at++) {
        sum += amounts[at] * parts.feasible[at];
      }
      return sum;
    }
  }

  public PartialRelaxation(PartialSystem problem) {
    this(
        problem,
        new double[problem.system.sets()],
        new double[problem.needs.length],
        problem.likelyPrices());
  }

  private PartialRelaxation(
      PartialSystem problem, double[] startShares, double[] startLosses, double[] startPrices) {
    this.problem = problem;
    SetSystem system = problem.system;
    sets = new Side(startShares, system.costs, problem.budgeted);
    losses = new Side(startLosses, problem.weights, !problem.budgeted);
    prices = new Iterate(startPrices);
    bestPrices = startPrices.clone();
    likely = problem.likelyPrices();
    Arrays.setAll(prices.stepSize, at -> likely[at] / (system.setsOf.size(at) + problem.needs[at]));
    Arrays.setAll(losses.parts.stepSize, at -> 1 / (likely[at] * problem.needs[at]));
    Arrays.setAll(
        sets.parts.stepSize, set -> 1 / Math.max(1e-9, system.elementsOf.sum(set, likely)));
  }

  /** Returns the relaxation of what some decisions leave, starting where this one stands. */
  PartialRelaxation restrictedTo(PartialSystem.Rest rest) {
    PartialRelaxation inner =
        new PartialRelaxation(
            rest.problem,
            select(sets.parts.feasible, rest.outerSets),
            select(losses.parts.feasible, rest.outerElements),
            select(prices.feasible, rest.outerElements));
    inner.balance = balance;
    inner.capPrice = capPrice;
    return inner;
  }

  private static double[] select(double[] values, int[] places) {
    double[] some = new double[places.length];
    Arrays.setAll(some, at -> values[places[at]]);
    return some;
  }

  /** Returns the prices of the best bound so far; the array must not be changed. */
  public double[] prices() {
    return bestPrices;
  }

  /** Returns the least objective that the prices allow, with rounding errors taken off. */
  public long bound() {
    return (long) Math.ceil(Math.max(0, bound));
  }

  /** Tells whether taking a set, or leaving it, puts the objective above a limit. */
  boolean excludes(int set, boolean taken, long limit) {
    double rise = taken ? reducedCosts[set] : -reducedCosts[set];
    return rise > 0 && bound + rise * (1 - ROUNDING) > limit;
  }

  /** Returns how much of each set is taken; the array must not be changed. */
  double[] shares() {
    return sets.parts.feasible;
  }

  /** Returns a choice that follows the fractional one. */
  public int[] rounded() {
    return PartialGreedy.guidedBy(problem, shares());
  }

  /** Tells whether more steps cannot raise the bound, or only by a negligible part. */
  public boolean isSolved() {
    return steps >= 6 * STEPS_PER_CHECK
        && fractional <= Math.max((double) bound(), bound * (1 + TOLERANCE));
  }

  /** Tells whether a fractional choice seems to keep a limit, so that no bound will pass it. */
  boolean seemsWithin(long limit) {
    return steps >= 2 * STEPS_PER_CHECK && fractional <= limit;
  }

  /** Steps until the bound reaches the target, the relaxation is solved or the budget is spent. */
  public void improve(long target, Budget budget) {
    while (bound() < target && !isSolved() && budget.lasts()) {
      advance(budget);
    }
  }

  /** Takes a few steps, and then the bound of their prices. */
  void advance(Budget budget) {
    long work = Relaxation.stepWork(problem.system);
    for (int step = 0; step < STEPS_PER_CHECK && (step == 0 || budget.lasts()); step++) {
      budget.spend(work + step());
    }
    takeBound();
    fractional = Math.min(fractional, repairedObjective());
    restartIfDue();
    budget.spend(2 * work);
  }

  /** Returns the work beyond the two products with the matrix. */
  private long step() {
    steps++;
    double pull = 1.0 / (++stepsSinceRestart + 1);
    earn(prices.current);
    long work = (long) sets.step(pull) * sets.scratch.length;
    work += (losses.step(pull) + 3L) * losses.scratch.length;
    for (int element = 0; element < likely.length; element++) {
      double lack = lack(element, sets.scratch, losses.scratch);
      double price = prices.current[element] + prices.stepSize[element] * balance * lack;
      prices.advance(element, price < 0 ? 0 : price, pull);
    }
    return work;
  }

  private double lack(int element, double[] shares, double[] lostParts) {
    return problem.needs[element] * (1 - lostParts[element])
        - problem.system.setsOf.sum(element, shares);
  }

  private void earn(double[] at) {
    for (int set = 0; set < sets.scratch.length; set++) {
      sets.scratch[set] = problem.system.elementsOf.sum(set, at);
    }
    for (int element = 0; element < at.length; element++) {
      losses.scratch[element] = problem.needs[element] * at[element];
    }
  }

  private void takeBound() {
    earn(prices.feasible);
    double owed = Arrays.stream(losses.scratch).sum();
    double paid = capPrice * problem.cap + sets.profit() + losses.profit();
    double latest = owed - paid - ROUNDING * (owed + paid + Arrays.stream(sets.scratch).sum());
    if (latest > bound) {
      bound = latest;
      bestPrices = prices.feasible.clone();
      reducedCosts = new double[sets.scratch.length];
      Arrays.setAll(reducedCosts, sets::reducedCost);
    }
  }

  /** Returns the objective once every lack is made up. It decides only when to stop. */
  private double repairedObjective() {
    double[] shares = shares().clone();
    double[] lost = losses.parts.feasible;
    double objective = problem.budgeted ? losses.total() : sets.total();
    for (int element = 0; element < likely.length; element++) {
      double lack = lack(element, shares, lost);
      if (problem.budgeted) {
        objective += Math.max(lack, -lost[element] * problem.needs[element]) * likely[element];
      } else if (lack > 0) {
        objective += makeUp(element, lack, shares);
      }
    }
    return objective;
  }

  /** Takes more of an element's cheapest sets, and returns what that costs. */
  private double makeUp(int element, double lack, double[] shares) {
    Incidence setsOf = problem.system.setsOf;
    long[] costs = problem.system.costs;
    double cost = 0;
    for (double left = lack; left > 0; ) {
      int cheapest = -1;
      for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
        int set = setsOf.entries[at];
        cheapest =
            shares[set] < 1 && (cheapest < 0 || costs[set] < costs[cheapest]) ? set : cheapest;
      }
      if (cheapest < 0) {
        break;
      }
      double free = 1 - shares[cheapest];
      cost += Math.min(left, free) * costs[cheapest];
      shares[cheapest] = left < free ? shares[cheapest] + left : 1;
      left -= free;
    }
    return cost;
  }

  private void restartIfDue() {
    Iterate shares = sets.parts;
    Iterate lost = losses.parts;
    double residual =
        Math.sqrt(
            balance * square(shares.distanceTo(shares.current), lost.distanceTo(lost.current))
                + square(prices.distanceTo(prices.current), 0) / balance);
    if (residual > 0.2 * residualAtRestart && stepsSinceRestart < 0.36 * steps) {
      return;
    }
    double partsMoved =
        Math.sqrt(square(shares.distanceTo(shares.anchor), lost.distanceTo(lost.anchor)));
    double pricesMoved = prices.distanceTo(prices.anchor);
    if (partsMoved > 1e-9 && pricesMoved > 1e-9) {
      balance = Math.max(0.02, Math.min(200, Math.sqrt(balance * pricesMoved / partsMoved)));
    }
    shares.restart();
    lost.restart();
    prices.restart();
    residualAtRestart = residual;
    stepsSinceRestart = 0;
  }

  private static double square(double first, double second) {
    return first * first + second * second;
  }
}
