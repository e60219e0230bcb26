package org.jbs.solvers.internal.numbers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;

/**
 * Decimal weights as whole multiples of one unit, for exact sums in longs.
 *
 * <p>Only where their sum would take more than 15 digits are they rounded, in the direction that
 * keeps a bound true. The best answer in units then need not be the best in weight.
 */
public final class WholeWeights {
  private static final int DIGITS = 15;
  private static final double MOST_UNITS = 1e15;

  private final long[] units;
  private final Rational unit;
  private final long grain;
  private final boolean exact;

  private WholeWeights(Decimals weights, int places, RoundingMode rounding, boolean coarse) {
    units = new long[weights.size()];
    boolean fits = true;
    long divisor = 0;
    for (int node = 0; node < units.length; node++) {
      if (node > 0
          && weights.get(node) == weights.get(node - 1)
          && !weights.isLong(node)
          && !weights.isLong(node - 1)) {
        units[node] = units[node - 1];
      } else {
        BigDecimal scaled = weights.exact(node).scaleByPowerOfTen(places);
        BigDecimal whole = scaled.setScale(0, rounding);
        fits &= whole.compareTo(scaled) == 0;
        units[node] = whole.longValueExact();
        divisor = gcd(units[node], divisor);
      }
    }
    exact = fits;
    long common = Math.max(1, divisor);
    long scale = coarse ? common : 1;
    Arrays.setAll(units, node -> units[node] / scale);
    unit = Rational.of(BigDecimal.valueOf(scale, places));
    grain = common / scale;
  }

  /** Measures in a unit far finer than the weights, so that they can be split. */
  public static WholeWeights fine(Decimals weights, RoundingMode rounding) {
    double sum = IntStream.range(0, weights.size()).mapToDouble(weights::get).sum();
    int places = sum == 0 ? 0 : DIGITS - (int) Math.ceil(StrictMath.log10(sum));
    return new WholeWeights(weights, places, rounding, false);
  }

  /** Measures costs in the largest unit that divides them all, rounding down where it must. */
  public static WholeWeights coarse(Decimals costs) {
    BigDecimal total = BigDecimal.ZERO;
    int places = 0;
    for (int node = 0; node < costs.size(); node++) {
      BigDecimal cost = costs.exact(node);
      total = total.add(cost);
      places = cost.scale() > places ? Math.max(places, cost.stripTrailingZeros().scale()) : places;
    }
    while (total.scaleByPowerOfTen(places).doubleValue() > MOST_UNITS) {
      places--;
    }
    return new WholeWeights(costs, places, RoundingMode.FLOOR, true);
  }

  /**
   * Refuses weights that are negative, or too large or too small to compute with.
   *
   * @param noun what the weights are called
   */
  public static void require(Graph graph, String noun) {
    for (int node = 0; node < graph.size(); node++) {
      double weight = graph.weights().get(node);
      if (weight != 0 && (weight < 1e-100 || weight > 1e100)) {
        throw new IllegalArgumentException(
            "the "
                + noun
                + " of "
                + graph.name(node)
                + (weight < 0 ? " is negative" : " must be 0 or lie between 1e-100 and 1e100"));
      }
    }
  }

  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the weights in units, in an array that must not be changed. */
  public long[] units() {
    return units;
  }

  /** Returns the greatest common divisor of the weights, in units. */
  public long grain() {
    return grain;
  }

  /** Tells whether no weight had to be rounded. */
  public boolean isExact() {
    return exact;
  }

  public Rational valueOf(long count) {
    return valueOf(Rational.of(count));
  }

  public Rational valueOf(Rational count) {
    return count.times(unit);
  }

  /** Returns the least that a sum of the weights can be if it cannot be less than this. */
  public Rational roundedUp(Rational weight) {
    Rational step = valueOf(grain);
    return exact ? weight.dividedBy(step).ceiling().times(step) : weight;
  }
}
