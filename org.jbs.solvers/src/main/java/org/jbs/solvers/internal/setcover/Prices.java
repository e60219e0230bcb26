package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.Rational;

/**
 * A price for each element such that no set's elements are worth more than the set costs. Every
 * cover then costs at least the sum of the prices. They are whole multiples of a power of ten and
 * keep the condition exactly, however rough the estimates they are made from. Immutable.
 */
public final class Prices {
  private static final long FINEST = 1_000_000;
  private static final int SHORTENED_PAIRS = 1_000_000;

  private final long denominator;
  private final long[] numerators;
  private final long[] slack;
  private long total;

  private Prices(SetSystem system, double[] estimates, long denominator) {
    this.denominator = denominator;
    numerators = new long[system.elements()];
    slack = new long[system.sets()];
    Arrays.setAll(slack, set -> system.costs[set] * denominator);
    for (int element = 0; element < numerators.length; element++) {
      raise(system.setsOf, element, Math.round(estimates[element] * denominator));
    }
    for (int element = 0; element < numerators.length; element++) {
      raise(system.setsOf, element, Long.MAX_VALUE);
    }
  }

  /** Returns prices found in one pass, which serves the elements with the fewest sets first. */
  public static Prices quick(SetSystem system) {
    long[] order = new long[system.elements()];
    Arrays.setAll(order, element -> (long) system.setsOf.size(element) << 32 | element);
    Arrays.sort(order);
    Prices greedy = new Prices(system);
    for (long entry : order) {
      greedy.raise(system.setsOf, (int) entry, Long.MAX_VALUE);
    }
    return greedy;
  }

  private Prices(SetSystem system) {
    denominator = 1;
    numerators = new long[system.elements()];
    slack = system.costs.clone();
  }

  /** Returns exact prices close to the estimates. */
  static Prices near(SetSystem system, double[] estimates) {
    double totalCost = Arrays.stream(system.costs).asDoubleStream().sum();
    long denominator = FINEST;
    while (denominator > 1 && denominator * totalCost > 2e18) {
      denominator /= 10;
    }
    double[] affordable = estimates.clone();
    Incidence elementsOf = system.elementsOf;
    for (int set = 0; set < system.sets(); set++) {
      double worth = elementsOf.sum(set, affordable);
      if (worth > system.costs[set]) {
        double factor = system.costs[set] / worth;
        for (int at = elementsOf.first[set]; at < elementsOf.first[set + 1]; at++) {
          affordable[elementsOf.entries[at]] *= factor;
        }
      }
    }
    return new Prices(system, affordable, denominator);
  }

  /** Returns prices with as few decimal places as keep the bound, unless the system is large. */
  public Prices shortened(SetSystem system) {
    double[] estimates = toDoubles();
    for (long coarser = 1;
        coarser < denominator && system.pairs() <= SHORTENED_PAIRS;
        coarser *= 10) {
      Prices rounded = new Prices(system, estimates, coarser);
      if (rounded.bound() >= bound()) {
        return rounded;
      }
    }
    return this;
  }

  private void raise(Incidence setsOf, int element, long wish) {
    long rise = wish;
    for (int at = setsOf.first[element]; at < setsOf.first[element + 1] && rise > 0; at++) {
      rise = Math.min(rise, slack[setsOf.entries[at]]);
    }
    if (rise > 0) {
      for (int at = setsOf.first[element]; at < setsOf.first[element + 1]; at++) {
        slack[setsOf.entries[at]] -= rise;
      }
      numerators[element] += rise;
      total += rise;
    }
  }

  /** Returns the sum of the prices, rounded up, as costs are whole. */
  public long bound() {
    return roundedUp(total);
  }

  /** Returns a bound for the covers that use this set. */
  long boundWith(int set) {
    return roundedUp(total + slack[set]);
  }

  private long roundedUp(long numerator) {
    return (numerator + denominator - 1) / denominator;
  }

  /** Returns the elements whose price is above zero, ascending. */
  public int[] pricedElements() {
    return IntStream.range(0, numerators.length).filter(at -> numerators[at] > 0).toArray();
  }

  public Rational price(int element) {
    return Rational.of(numerators[element], denominator);
  }

  /** Returns a price in fractions of {@link #denominator}. */
  public long numerator(int element) {
    return numerators[element];
  }

  public long denominator() {
    return denominator;
  }

  /** Returns by how many such fractions a cover below a limit can exceed the sum of the prices. */
  long roomBelow(long limit) {
    return (limit - 1) * denominator - total;
  }

  public Rational total() {
    return Rational.of(total, denominator);
  }

  double sum() {
    return (double) total / denominator;
  }

  public double[] toDoubles() {
    double[] prices = new double[numerators.length];
    Arrays.setAll(prices, element -> (double) numerators[element] / denominator);
    return prices;
  }
}
