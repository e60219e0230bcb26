package org.jbs.solvers.monitoring;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Sense;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;
import org.jbs.solvers.contract.Subsets;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.internal.graph.SmallGraphs;

class MonitorContractTest extends ProblemContract<MonitorInstance, CoveringSet> {
  MonitorContractTest() {
    super(Monitoring.PROBLEM);
  }

  @Override
  protected Example<MonitorInstance, CoveringSet> example(int seed) {
    Graph weighted = SmallGraphs.random(seed, 11);
    boolean equal = seed % 2 == 0;
    Graph graph = equal ? weighted.withWeights(Decimals.filled(weighted.size(), 0.7)) : weighted;
    int all = (1 << graph.size()) - 1;
    int pins = seed % 3 == 0 ? new SplittableRandom(seed).ints(2).reduce(all, (a, b) -> a & b) : 0;
    Example<MonitorInstance, CoveringSet> example =
        Subsets.ofNodes(
                graph, set -> (pins & ~set) == 0 && Subsets.isIndependent(graph, all & ~set))
            .example(
                new MonitorInstance(graph, Arrays.stream(Subsets.members(pins)).boxed().toList()),
                Sense.MINIMISE,
                CoveringSet::chosen);
    return equal
        ? example.guaranteedBy("auto", "local-ratio", "matching", "highest-degree")
        : example.guaranteedBy("auto", "local-ratio");
  }
}
