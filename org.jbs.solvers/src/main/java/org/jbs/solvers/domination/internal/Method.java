package org.jbs.solvers.domination.internal;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.spi.Search;

/** An algorithm on a service in which every target has a server. */
interface Method {
  AlgorithmInfo info();

  default Optional<String> failedPrecondition(Service service, boolean connected) {
    return Optional.empty();
  }

  /** Solves; if the answer must be connected, the servers form a connected graph. */
  void run(Service service, boolean connected, Search<CoveringSet> search);
}
