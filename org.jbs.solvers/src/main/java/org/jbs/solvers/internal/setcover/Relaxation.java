package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import org.jbs.solvers.internal.run.Budget;

/**
 * The linear relaxation, in which sets may be taken in part, solved by a first-order method.
 *
 * <p>Primal-dual hybrid gradient steps with diagonal step sizes, reflected, drawn towards an anchor
 * (Halpern's iteration) and restarted. A step costs O(pairs) and nothing is factored, so it scales
 * to millions of pairs. Only the exact {@link Prices} made from its estimates are trusted.
 */
public final class Relaxation {
  private static final int STEPS_PER_CHECK = 20;
  private static final double TOLERANCE = 2e-5;

  private final SetSystem system;
  private final Iterate shares;
  private final Iterate estimates;
  private final double[] extrapolated;
  private double balance = 2;
  private int steps;
  private int stepsSinceRestart;
  private double residualAtRestart = Double.POSITIVE_INFINITY;
  private double fractionalCost = Double.POSITIVE_INFINITY;
  private Prices prices;

  /** The variables of one side. */
  static final class Iterate {
    final double[] current;
    final double[] anchor;
    final double[] feasible;
    final double[] stepSize;

    Iterate(double[] start) {
      current = start;
      anchor = start.clone();
      feasible = start.clone();
      stepSize = new double[start.length];
    }

    double distanceTo(double[] other) {
      double sum = 0;
      for (int at = 0; at < other.length; at++) {
        sum += (feasible[at] - other[at]) * (feasible[at] - other[at]) / stepSize[at];
      }
      return Math.sqrt(sum);
    }

    void advance(int at, double next, double pull) {
      feasible[at] = next;
      current[at] = (1 - pull) * (2 * next - current[at]) + pull * anchor[at];
    }

    void restart() {
      System.arraycopy(feasible, 0, current, 0, feasible.length);
      System.arraycopy(feasible, 0, anchor, 0, feasible.length);
    }
  }

  public Relaxation(SetSystem system) {
    this(system, new double[system.sets()], new double[system.elements()]);
  }

  private Relaxation(SetSystem system, double[] startShares, double[] startPrices) {
    this.system = system;
    shares = new Iterate(startShares);
    estimates = new Iterate(startPrices);
    extrapolated = new double[system.sets()];
    prices = Prices.near(system, startPrices);
    // Scaling each element by its likely price copes with costs of very different sizes.
    double[] scales = new double[system.elements()];
    Arrays.fill(scales, Double.POSITIVE_INFINITY);
    Incidence elementsOf = system.elementsOf;
    for (int set = 0; set < system.sets(); set++) {
      double each = (double) Math.max(1, system.costs[set]) / elementsOf.size(set);
      for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
        scales[elementsOf.entries[at]] = Math.min(scales[elementsOf.entries[at]], each);
      }
    }
    Arrays.setAll(estimates.stepSize, element -> scales[element] / system.setsOf.size(element));
    Arrays.setAll(shares.stepSize, set -> 1 / Math.max(1e-9, elementsOf.sum(set, scales)));
  }

  /** Returns the relaxation of a subsystem, starting where this one stands. */
  Relaxation restrictedTo(Subsystem part) {
    double[] startShares = new double[part.outerSets.length];
    double[] startPrices = new double[part.outerElements.length];
    Arrays.setAll(startShares, set -> shares.feasible[part.outerSets[set]]);
    Arrays.setAll(startPrices, element -> estimates.feasible[part.outerElements[element]]);
    Relaxation inner = new Relaxation(part.system, startShares, startPrices);
    inner.balance = balance;
    return inner;
  }

  /**
   * Returns the relaxation of a system with the same sets, starting where this one stands.
   *
   * @param kept the elements of this system that the other begins with
   */
  public Relaxation continuedOn(SetSystem other, int[] kept) {
    double[] startPrices = new double[other.elements()];
    for (int element = 0; element < kept.length; element++) {
      startPrices[element] = estimates.feasible[kept[element]];
    }
    Relaxation next = new Relaxation(other, shares.feasible.clone(), startPrices);
    next.balance = balance;
    return next;
  }

  /** Returns the best prices so far. */
  public Prices prices() {
    return prices;
  }

  /** Returns how much of each set is taken, between 0 and 1; roughly a fractional cover. */
  public double[] shares() {
    return shares.feasible.clone();
  }

  /** Tells whether more steps cannot raise the bound, or only by a negligible part. */
  public boolean isSolved() {
    return (fractionalCost <= prices.bound() + 1e-6 && steps >= 3 * STEPS_PER_CHECK)
        || fractionalCost <= prices.sum() * (1 + TOLERANCE);
  }

  /** Steps until the bound reaches the target, the relaxation is solved or the budget is spent. */
  public void improve(long target, Budget budget) {
    while (prices.bound() < target && !isSolved() && budget.lasts()) {
      for (int step = 0; step < STEPS_PER_CHECK && budget.lasts(); step++) {
        step();
        budget.spend(stepWork(system));
      }
      Prices latest = Prices.near(system, estimates.feasible);
      if (latest.sum() > prices.sum()) {
        prices = latest;
      }
      fractionalCost = Math.min(fractionalCost, repairedCost());
      restartIfDue();
      budget.spend(4 * stepWork(system));
    }
  }

  /** Returns the work of one step. */
  public static long stepWork(SetSystem system) {
    return system.pairs() + 2L * (system.sets() + system.elements());
  }

  private void step() {
    steps++;
    double pull = 1.0 / (++stepsSinceRestart + 1);
    double primalRate = 1 / balance;
    for (int set = 0; set < extrapolated.length; set++) {
      double reducedCost = system.costs[set] - system.elementsOf.sum(set, estimates.current);
      double share = shares.current[set] - shares.stepSize[set] * primalRate * reducedCost;
      share = share < 0 ? 0 : share > 1 ? 1 : share;
      extrapolated[set] = 2 * share - shares.current[set];
      shares.advance(set, share, pull);
    }
    for (int element = 0; element < estimates.current.length; element++) {
      double lack = 1 - system.setsOf.sum(element, extrapolated);
      double price = estimates.current[element] + estimates.stepSize[element] * balance * lack;
      estimates.advance(element, price < 0 ? 0 : price, pull);
    }
  }

  private void restartIfDue() {
    double residual =
        Math.hypot(
            Math.sqrt(balance) * shares.distanceTo(shares.current),
            estimates.distanceTo(estimates.current) / Math.sqrt(balance));
    if (residual > 0.2 * residualAtRestart && stepsSinceRestart < 0.36 * steps) {
      return;
    }
    double sharesMoved = shares.distanceTo(shares.anchor);
    double pricesMoved = estimates.distanceTo(estimates.anchor);
    if (sharesMoved > 1e-9 && pricesMoved > 1e-9) {
      balance = Math.max(0.05, Math.min(200, Math.sqrt(balance * pricesMoved / sharesMoved)));
    }
    shares.restart();
    estimates.restart();
    residualAtRestart = residual;
    stepsSinceRestart = 0;
  }

  /** Returns the cost of the shares once every lack is made up by the cheapest set. */
  private double repairedCost() {
    double[] repaired = shares();
    Incidence setsOf = system.setsOf;
    for (int element = 0; element < system.elements(); element++) {
      double lack = 1 - setsOf.sum(element, repaired);
      if (lack > 0) {
        int cheapest = setsOf.entries[setsOf.first[element]];
        for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
          if (system.costs[setsOf.entries[at]] < system.costs[cheapest]) {
            cheapest = setsOf.entries[at];
          }
        }
        repaired[cheapest] += lack;
      }
    }
    double cost = 0;
    for (int set = 0; set < repaired.length; set++) {
      cost += repaired[set] * system.costs[set];
    }
    return cost;
  }
}
