package org.jbs.solvers.domination.internal;

import java.util.Optional;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.setcover.SetSystem;
import org.jbs.solvers.internal.spi.Search;

/**
 * {@link Cells}, then the {@link SpanningTree}: at most 72 + 17 times the cheapest connected
 * backbone of equal disks (thesis, Corollary 3.10). Elsewhere it connects the greedy answer, with
 * no ratio.
 */
final class Connected extends Approximation {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "spanning-tree",
        "Connects the answer of cells, or where that does not apply of greedy, along a spanning tree; for connected backbones.",
        "at most 89 times the optimum for disks of one range",
        Thesis.cite("Corollary 3.10"));
  }

  @Override
  Optional<String> objection(Service service, boolean connected) {
    return connected
        ? Optional.empty()
        : Optional.of("it is for backbones that must be connected, and this one need not be");
  }

  @Override
  Optional<Cover> cover(Service service, SetSystem system, Search<CoveringSet> search) {
    Approximation cells = new Cells();
    return (cells.objection(service, true).isEmpty() ? cells : new Greedy())
        .cover(service, system, search);
  }
}
