package org.jbs.solvers.domination;

import java.util.Set;
import org.jbs.solvers.Sense;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;

class ForwardContractTest extends ProblemContract<ForwardingInstance, CoveringSet> {
  ForwardContractTest() {
    super(Domination.FORWARD);
  }

  @Override
  protected Example<ForwardingInstance, CoveringSet> example(int seed) {
    Layout layout = new Layout(seed, seed % 2 == 0, seed % 3 > 0);
    return layout
        .choices(layout.forwards())
        .example(layout.forwarding(), Sense.MINIMISE, CoveringSet::chosen)
        .guaranteedBy("greedy", "quadrants");
  }

  /** Points on a line and the same points in the plane have the same answers. */
  @Override
  protected Set<String> outsideDigest() {
    return Set.of("Points.onLine");
  }
}
