package org.jbs.solvers.scheduling;

import org.jbs.solvers.Decimals;

/**
 * A network with too few rounds for everyone. A user counts if its whole demand is served, which
 * one without demand always is. Pinned users must be served. Immutable.
 *
 * @param rounds the most that a schedule may have
 * @param weights what each user is worth
 */
public record ServeInstance(SchedulingInstance network, int rounds, Decimals weights) {
  private static final int MOST_ROUNDS = 1_000_000;

  public ServeInstance {
    if (rounds < 1 || rounds > MOST_ROUNDS) {
      throw new IllegalArgumentException("the rounds must number from 1 to 1,000,000");
    }
    if (weights.size() != network.users().size()) {
      throw new IllegalArgumentException("each user needs a weight");
    }
    for (int user = 0; user < weights.size(); user++) {
      double weight = weights.get(user);
      if (weight != 0 && (weight < 1e-100 || weight > 1e100)) {
        throw new IllegalArgumentException(
            "the weight of "
                + network.users().name(user)
                + " must be 0 or lie between 1e-100 and 1e100");
      }
    }
  }

  /** Makes an instance in which every user weighs 1. */
  public ServeInstance(SchedulingInstance network, int rounds) {
    this(network, rounds, Decimals.filled(network.users().size(), 1));
  }
}
