package org.jbs.solvers.internal.spi;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;

/**
 * One way to solve a problem. Stateless; its constructor does no work, as listing algorithms must
 * be quick.
 */
public interface Algorithm<I, A> {
  AlgorithmInfo info();

  /**
   * Says which precondition the instance fails, if any. Runs while the user types, so it is cheap.
   */
  default Optional<String> failedPrecondition(I instance) {
    return Optional.empty();
  }

  /**
   * Hands answers, bounds and its guarantee to the search, and returns soon after that has stopped.
   */
  void run(I instance, Search<A> search);
}
