package org.jbs.solvers.scheduling.internal.rounds;

import org.jbs.solvers.scheduling.InterferenceModel;

/** How interference fades with distance under SINR, in doubles that are the same on any machine. */
public final class Fading {
  private static final int MOST_QUARTERS = 32;

  private final double halfExponent;

  /** The half exponent in quarters, if it is a small whole number of them; else 0. */
  private final int quarters;

  public Fading(InterferenceModel model) {
    halfExponent =
        model instanceof InterferenceModel.Sinr sinr ? sinr.exponent().doubleValue() / 2 : 1;
    double times = 4 * halfExponent;
    quarters = times == Math.rint(times) && times <= MOST_QUARTERS ? (int) times : 0;
  }

  /**
   * Returns the part of what a user can bear that one transmission takes.
   *
   * @param reach the squared radius within which the transmission takes it all
   * @param away the squared distance from its station to the user
   */
  public double share(double reach, double away) {
    if (away == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double ratio = reach / away;
    if (quarters == 0) {
      return StrictMath.pow(ratio, halfExponent);
    }
    double share = 1;
    for (int whole = quarters >> 2; whole > 0; whole--) {
      share *= ratio;
    }
    if ((quarters & 3) != 0) {
      double root = Math.sqrt(ratio);
      share *= ((quarters & 2) == 0 ? 1 : root) * ((quarters & 1) == 0 ? 1 : Math.sqrt(root));
    }
    return share;
  }

  /** Returns by what factor the squared distance must exceed the reach for this share. */
  public double awayFor(double share) {
    return StrictMath.pow(share, -1 / halfExponent);
  }
}
