package org.jbs.solvers.selection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Sense;
import org.jbs.solvers.conflicts.RandomLinks;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;
import org.jbs.solvers.contract.Subsets;
import org.jbs.solvers.internal.graph.SmallGraphs;

class SelectContractTest extends ProblemContract<SelectionInstance, IndependentSet> {
  SelectContractTest() {
    super(Selection.PROBLEM);
  }

  @Override
  protected Example<SelectionInstance, IndependentSet> example(int seed) {
    RandomLinks links = RandomLinks.of(seed, 12);
    Graph graph = seed % 2 == 0 ? SmallGraphs.random(seed, 12) : links.graph();
    List<Integer> pins = Subsets.pins(seed, graph.size());
    SelectionInstance instance =
        new SelectionInstance(
            graph, seed % 2 == 0 ? Optional.empty() : Optional.of(links.layout()), pins);
    return Subsets.ofNodes(instance.graph(), set -> Subsets.isIndependent(instance.graph(), set))
        .holding(pins)
        .example(
            instance,
            Sense.MAXIMISE,
            (IndependentSet set) -> Arrays.stream(set.nodes()).boxed().toList())
        .guaranteedBy("shifted-grid");
  }

  /** Points on a line and the same points in the plane have the same answers. */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("Points.onLine");
  }
}
