package org.jbs.solvers.domination.internal;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.setcover.GreedyCover;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Search;

/** {@link GreedyCover} by name, for any graph and any ranges. */
final class Greedy extends Approximation {
  private static final String SOURCE = Thesis.cite("Section 3.2");

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "greedy",
        "Always takes what costs least for each one newly reached; for any graph and any ranges.",
        "at most 1 + 1/2 + ... + 1/d times the optimum, where one choice reaches at most d",
        SOURCE);
  }

  static Guarantee guarantee(SetSystem system) {
    return new Guarantee(GreedyCover.ratio(system), SOURCE, false);
  }

  @Override
  Optional<String> objection(Service service, boolean connected) {
    return Optional.empty();
  }

  @Override
  Optional<Cover> cover(Service service, SetSystem system, Search<CoveringSet> search) {
    return Optional.of(new Cover(GreedyCover.of(system), guarantee(system)));
  }
}
