package org.jbs.dsl.internal.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jbs.solvers.Rational;
import org.junit.jupiter.api.Test;

class SampleTest {
  /** Integrates the density by the midpoint rule, with t = u / (1 - u) to reach infinity. */
  private static double mass(int freedom, double upTo) {
    int steps = 100_000;
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      double u = upTo * (step + 0.5) / steps;
      double t = u / (1 - u);
      sum += Math.pow(1 + t * t / freedom, -(freedom + 1) / 2.0) / ((1 - u) * (1 - u));
    }
    return sum * upTo;
  }

  @Test
  void theQuantileHoldsNineteenTwentiethsOfTheDensity() {
    for (int freedom : List.of(1, 2, 3, 4, 9, 29, 1000)) {
      double t = Sample.studentQuantile(freedom);
      assertThat(mass(freedom, t / (1 + t)) / mass(freedom, 1)).isCloseTo(0.95, within(1e-6));
    }
  }

  @Test
  void sumsUpMeanSpreadAndInterval() {
    Sample one = Sample.EMPTY.with(Rational.of(2));
    assertThat(one.margin()).isEmpty();
    Sample three = one.with(Rational.of(4)).with(Rational.of(9));
    assertThat(three.mean()).contains(Rational.of(5));
    assertThat(three.spread().orElseThrow()).isCloseTo(Math.sqrt(13), within(1e-12));
    assertThat(three.margin().orElseThrow()).isCloseTo(4.30265 * Math.sqrt(13.0 / 3), within(1e-4));
  }
}
