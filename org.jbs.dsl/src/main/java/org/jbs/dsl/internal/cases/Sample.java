package org.jbs.dsl.internal.cases;

import java.math.RoundingMode;
import java.util.Optional;
import org.jbs.solvers.Rational;

/**
 * Sums up numbers without keeping them. Immutable.
 *
 * @param squares the sum of their squares
 */
public record Sample(int count, Rational sum, Rational squares) {
  static final Sample EMPTY = new Sample(0, Rational.ZERO, Rational.ZERO);

  private static final double CONFIDENCE = 0.95;
  private static final int BISECTIONS = 50;

  /** Fractions are cut to so many places, or the denominator of their sum would grow with each. */
  private static final int PLACES = 30;

  Sample with(Rational number) {
    Rational term =
        number.isWhole() ? number : Rational.of(number.toDecimal(PLACES, RoundingMode.HALF_EVEN));
    return new Sample(count + 1, sum.plus(term), squares.plus(term.times(term)));
  }

  public Optional<Rational> mean() {
    return count == 0 ? Optional.empty() : Optional.of(sum.dividedBy(Rational.of(count)));
  }

  /** Returns the sample's standard deviation; nothing for fewer than two numbers. */
  public Optional<Double> spread() {
    return mean()
        .filter(mean -> count > 1)
        .map(mean -> Math.sqrt(squares.minus(sum.times(mean)).toDouble() / (count - 1)));
  }

  /** Returns how far the 95 % confidence interval of the mean reaches to either side. */
  public Optional<Double> margin() {
    return spread().map(spread -> studentQuantile(count - 1) * spread / Math.sqrt(count));
  }

  /** Returns the t for which Student's distribution has 95 % of its mass between -t and t. */
  static double studentQuantile(int freedom) {
    double low = 0;
    double high = Math.PI / 2;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (centralMass(middle, freedom) < CONFIDENCE) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.sqrt(freedom) * StrictMath.tan(low);
  }

  /**
   * With t = sqrt(freedom) tan(angle), the density is a power of the angle's cosine. Integrating by
   * parts lowers that power by two at a time, which gives a finite sum.
   */
  private static double centralMass(double angle, int freedom) {
    double cosine = StrictMath.cos(angle);
    boolean odd = freedom % 2 == 1;
    double term = odd ? cosine : 1;
    double series = 0;
    for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
      series += term;
      term *= cosine * cosine * (power + 1) / (power + 2);
    }
    series *= StrictMath.sin(angle);
    return odd ? (angle + series) * 2 / Math.PI : series;
  }
}
