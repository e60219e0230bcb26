package org.jbs.solvers.internal.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;

/**
 * Decimal weights as whole multiples of one small unit, for exact sums in longs.
 *
 * <p>The unit is far finer than the weights, so that they can be split. Only where their digits do
 * not fit a long are they rounded, in the direction that keeps a bound true.
 */
public final class WholeWeights {
  private static final int DIGITS = 15;

  private final long[] units;
  private final int places;
  private final long grain;
  private final boolean exact;

  public WholeWeights(Decimals weights, RoundingMode rounding) {
    double sum = IntStream.range(0, weights.size()).mapToDouble(weights::get).sum();
    places = sum == 0 ? 0 : DIGITS - (int) Math.ceil(StrictMath.log10(sum));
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
    grain = Math.max(1, divisor);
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
    return Rational.of(BigDecimal.valueOf(count, places));
  }
}
