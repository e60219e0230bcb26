package org.jbs.solvers.domination;

import org.jbs.solvers.Problem;
import org.jbs.solvers.domination.internal.BackboneProblem;
import org.jbs.solvers.domination.internal.CoverProblem;
import org.jbs.solvers.domination.internal.ForwardingProblem;

/** The entry to backbones, covers and forwarding sets. */
public final class Domination {
  /** Finds the cheapest nodes such that every other node has one of them as a neighbour. */
  public static final Problem<DominationInstance, CoveringSet> DOMINATE = new BackboneProblem();

  /** Finds the cheapest stations that have every user in range. */
  public static final Problem<CoverInstance, CoveringSet> COVER = new CoverProblem();

  /** Finds the cheapest relays that pass a broadcast on to everyone two hops from its source. */
  public static final Problem<ForwardingInstance, CoveringSet> FORWARD = new ForwardingProblem();

  private Domination() {}
}
