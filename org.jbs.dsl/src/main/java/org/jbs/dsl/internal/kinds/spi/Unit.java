package org.jbs.dsl.internal.kinds.spi;

import org.jbs.solvers.Rational;

/** How the value of a task is worded. */
public interface Unit {
  String amount(Rational value);

  /** Returns a unit that follows its number, as in "2 rounds". */
  static Unit counted(String one, String many) {
    return value -> value + " " + (value.equals(Rational.ONE) ? one : many);
  }

  /** Returns a measure that leads its number, as in "weight 7". */
  static Unit measured(String measure) {
    return value -> measure + " " + value;
  }
}
