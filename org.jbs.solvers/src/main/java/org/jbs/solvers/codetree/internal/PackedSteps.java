package org.jbs.solvers.codetree.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.Trace;

/** The steps of a replay in flat arrays, since traces run to millions of events. Immutable. */
public final class PackedSteps extends AbstractList<Replay.Step> implements RandomAccess {
  private final Trace trace;
  private final int[] firstPlacement;
  private final int[] calls;
  private final long[] places;

  PackedSteps(Trace trace, int[] firstPlacement, int[] calls, long[] places) {
    this.trace = trace;
    this.firstPlacement = firstPlacement;
    this.calls = calls;
    this.places = places;
  }

  int placements() {
    return calls.length;
  }

  @Override
  public Replay.Step get(int step) {
    Code[] placed = new Code[firstPlacement[step + 1] - firstPlacement[step]];
    for (int index = 0; index < placed.length; index++) {
      int placement = firstPlacement[step] + index;
      int call = calls[placement];
      placed[index] = new Code(trace.name(call), trace.level(call), places[placement]);
    }
    return new Replay.Step(List.of(placed), trace.events().get(step) == Trace.Event.REJECTION);
  }

  @Override
  public int size() {
    return firstPlacement.length - 1;
  }
}
