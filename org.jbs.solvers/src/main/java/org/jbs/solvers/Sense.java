package org.jbs.solvers;

/** Whether small or large values are better. */
public enum Sense {
  MINIMISE,
  MAXIMISE;

  /** Tells whether the first value is strictly better than the second. */
  public boolean better(Rational first, Rational second) {
    return this == MINIMISE ? first.compareTo(second) < 0 : first.compareTo(second) > 0;
  }
}
