package org.jbs.solvers.discovery.internal.online;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;

/** An online algorithm. */
public interface Explorer {
  AlgorithmInfo info();

  default Optional<String> failedPrecondition(QueryModel model) {
    return Optional.empty();
  }

  /** Tells whether it can go on from queries that were made for it. */
  default boolean resumes() {
    return true;
  }

  /** Asks until the survey is complete or a stop is called. */
  void explore(Survey survey, long seed, BooleanSupplier stop);

  /** Returns the ratio of a finished run, given a bound on the optimum. */
  default Optional<Guarantee> guarantee(DiscoveryInstance instance, Rational bound) {
    return Optional.empty();
  }
}
