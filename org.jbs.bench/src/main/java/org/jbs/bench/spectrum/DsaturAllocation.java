package org.jbs.bench.spectrum;

import java.util.Set;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.SaturationDegreeColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Colours with JGraphT's DSATUR, then puts each interval just above its lower-coloured rivals. */
final class DsaturAllocation {
  private DsaturAllocation() {}

  static Allocation solve(SpectrumInstance instance) {
    SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (int terminal = 0; terminal < instance.size(); terminal++) {
      graph.addVertex(terminal);
      for (int other = 0; other < terminal; other++) {
        if (instance.sectorOf(other) == instance.sectorOf(terminal)
            || instance.conflicts().adjacent(terminal, other)) {
          graph.addEdge(terminal, other);
        }
      }
    }
    double[] starts = new double[instance.size()];
    double[] ends = new double[instance.size()];
    for (Set<Integer> colour :
        new SaturationDegreeColoring<>(graph).getColoring().getColorClasses()) {
      for (int terminal : colour) {
        for (int other : Graphs.neighborListOf(graph, terminal)) {
          if (ends[other] > 0) {
            double gap =
                instance.sectorOf(other) == instance.sectorOf(terminal)
                    ? 0
                    : instance.guard().doubleValue();
            starts[terminal] = Math.max(starts[terminal], ends[other] + gap);
          }
        }
        ends[terminal] = starts[terminal] + instance.demand(terminal).doubleValue();
      }
    }
    return Allocation.of(Decimals.of(starts), Decimals.of(ends));
  }
}
