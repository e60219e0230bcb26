package org.jbs.solvers.discovery;

import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;

class DiscoverContractTest extends ProblemContract<DiscoveryInstance, Queries> {
  DiscoverContractTest() {
    super(Discovery.DISCOVER);
  }

  @Override
  protected Example<DiscoveryInstance, Queries> example(int seed) {
    Example<DiscoveryInstance, Queries> example = Networks.example(seed).settledBy();
    return example.instance().pinned().isEmpty()
        ? example.guaranteedBy("randomized", "deterministic")
        : example;
  }
}
