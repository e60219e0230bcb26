package org.jbs.solvers.domination.internal;

import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoverInstance;

/**
 * Users of whom not all need be served.
 *
 * @param userWeights what each user is worth; finite and at least 0
 * @param times how many chosen stations must have a user in range for it to be served
 * @param limit the budget for the stations' weight, or the users' weight to be served
 */
public record PartialCover(CoverInstance cover, Decimals userWeights, int times, Rational limit) {
  public PartialCover {
    if (userWeights.size() != cover.users().size()
        || IntStream.range(0, userWeights.size())
            .anyMatch(user -> userWeights.get(user) < 0 || userWeights.isUnlimited(user))) {
      throw new IllegalArgumentException("each user needs one finite weight of at least 0");
    }
    if (times < 1 || limit.signum() < 0) {
      throw new IllegalArgumentException("times must be at least 1, and the limit at least 0");
    }
  }

  /** Returns the instance in which every user must be served, whatever it is worth. */
  public static PartialCover ofAll(CoverInstance cover, int times) {
    int users = cover.users().size();
    return new PartialCover(cover, Decimals.filled(users, 1), times, Rational.of(users));
  }
}
