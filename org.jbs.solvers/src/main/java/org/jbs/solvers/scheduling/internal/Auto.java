package org.jbs.solvers.scheduling.internal;

import java.util.function.Supplier;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.internal.geometry.StationIndex;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.line.LineAuto;
import org.jbs.solvers.scheduling.internal.proof.Prover;
import org.jbs.solvers.scheduling.internal.rounds.PinnedRounds;
import org.jbs.solvers.scheduling.internal.search.LocalSearch;
import org.jbs.solvers.scheduling.internal.search.Opening;

/** The default: a first answer at once, local search until it stalls, then proofs beside it. */
final class Auto implements Algorithm<SchedulingInstance, Schedule> {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "A first answer at once, then local search on all cores, exact search and bounds.",
        "a proven bound",
        "JBS");
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    if (LineAuto.applies(instance)) {
      LineAuto.run(instance, search);
      if (search.best().isPresent()) {
        return;
      }
    }
    StationIndex index = new StationIndex(instance.stations(), instance.ranges());
    PinnedRounds.solve(instance, index, search)
        .ifPresent(pinned -> Opening.offer(instance, index, pinned, search));
    if (search.best().isEmpty() || search.stopped()) {
      return;
    }
    LocalSearch local = new LocalSearch(instance, index, search);
    local.descend();
    Runnable proofs = () -> prove(instance, search, local::hardUsers);
    local.persist(proofs);
    // Unless time was left for both, the proofs are still to come.
    proofs.run();
  }

  private static void prove(
      SchedulingInstance instance, Search<Schedule> search, Supplier<int[]> hardUsers) {
    if (!search.stopped() && !LineAuto.applies(instance)) {
      // On a line it still has bounds to give.
      LineAuto.run(instance, search);
    }
    Prover.run(instance, search, hardUsers);
  }
}
