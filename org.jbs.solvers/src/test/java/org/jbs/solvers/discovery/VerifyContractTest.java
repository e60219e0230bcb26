package org.jbs.solvers.discovery;

import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.ProblemContract;

class VerifyContractTest extends ProblemContract<DiscoveryInstance, Queries> {
  VerifyContractTest() {
    super(Discovery.VERIFY);
  }

  @Override
  protected Example<DiscoveryInstance, Queries> example(int seed) {
    return Networks.example(seed).settledBy("auto", "exact", "closed-form").guaranteedBy("greedy");
  }
}
