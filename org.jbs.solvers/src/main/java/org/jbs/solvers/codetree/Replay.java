package org.jbs.solvers.codetree;

import java.util.List;
import org.jbs.solvers.codetree.internal.PackedSteps;

/** How a trace is served: one step for each of its events. */
public record Replay(List<Step> steps) {
  public Replay {
    steps = steps instanceof PackedSteps ? steps : List.copyOf(steps);
  }

  /**
   * What happens at one event.
   *
   * @param placed the new code and those that move, all at once
   * @param rejected whether the event is a request that is turned away
   */
  public record Step(List<Code> placed, boolean rejected) {
    public Step {
      placed = List.copyOf(placed);
    }
  }
}
