package org.jbs.solvers.domination.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.setcover.SetSystem;

/**
 * Weights as whole multiples of one unit.
 *
 * <p>Where that would take more than 15 digits in all, they are rounded down: bounds stay valid,
 * but the cheapest answer in these costs need not be the cheapest in weight.
 */
final class Costs {
  private final long[] multiples;
  private final Rational unit;
  private final boolean exact;

  Costs(Decimals weights, int[] members) {
    BigDecimal total = BigDecimal.ZERO;
    int places = 0;
    for (int member : members) {
      BigDecimal weight = weights.exact(member);
      total = total.add(weight);
      places =
          weight.scale() > places ? Math.max(places, weight.stripTrailingZeros().scale()) : places;
    }
    int affordable = places;
    while (total.scaleByPowerOfTen(affordable).doubleValue() > (double) SetSystem.MAX_TOTAL_COST) {
      affordable--;
    }
    multiples = new long[members.length];
    boolean whole = true;
    long divisor = 0;
    for (int at = 0; at < members.length; at++) {
      BigDecimal scaled = weights.exact(members[at]).scaleByPowerOfTen(affordable);
      multiples[at] = scaled.longValue();
      whole &= affordable == places || scaled.compareTo(BigDecimal.valueOf(multiples[at])) == 0;
      divisor = gcd(multiples[at], divisor);
    }
    long common = Math.max(1, divisor);
    Arrays.setAll(multiples, at -> multiples[at] / common);
    unit = Rational.of(BigDecimal.valueOf(common, affordable));
    exact = whole;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the costs themselves, which must not be changed. */
  long[] multiples() {
    return multiples;
  }

  boolean isExact() {
    return exact;
  }

  Rational weight(Rational cost) {
    return cost.times(unit);
  }

  /** Returns the least that an answer weighs if it cannot weigh less than this. */
  Rational roundedUp(Rational weight) {
    return exact ? weight.dividedBy(unit).ceiling().times(unit) : weight;
  }
}
