package org.jbs.dsl.internal.kinds.spi;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;

/** How the value of a task is worded. */
public interface Unit {
  String amount(Rational value);

  /** Words the distance between two values, such as "2 rounds". */
  default String difference(Rational gap) {
    return gap.toString();
  }

  /** Returns a unit that follows its number, as in "2 rounds". */
  static Unit counted(String one, String many) {
    return new Unit() {
      @Override
      public String amount(Rational value) {
        return value + " " + (value.equals(Rational.ONE) ? one : many);
      }

      @Override
      public String difference(Rational gap) {
        return amount(gap);
      }
    };
  }

  /** Returns the unit in which a weight counts members, as in "26 stations", if all weigh 1. */
  static Optional<Unit> ofUnitWeights(Decimals weights, String noun) {
    return IntStream.range(0, weights.size())
            .allMatch(at -> weights.get(at) == 1 && !weights.isLong(at))
        ? Optional.of(counted(noun, noun + "s"))
        : Optional.empty();
  }

  /** Returns a measure that leads its number, as in "weight 7". */
  static Unit measured(String measure) {
    return value -> measure + " " + value;
  }
}
