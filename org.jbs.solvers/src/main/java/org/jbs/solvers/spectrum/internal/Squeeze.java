package org.jbs.solvers.spectrum.internal;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * A local search that sets a target below the best span, forces the terminals into it and repairs
 * the clashes. The step down grows while repairs succeed, as spans may count in millions of units.
 */
abstract class Squeeze implements Improver {
  final Band band;
  final SplittableRandom random;
  final LoadProfile profile;
  final long[] starts;
  private long reached = Long.MAX_VALUE;
  private long stride = 1;
  private long target;

  Squeeze(Band band, SplittableRandom random) {
    this.band = band;
    this.random = random;
    int mostNeighbours = IntStream.range(0, band.size()).map(band.graph()::degree).max().orElse(0);
    profile = new LoadProfile(mostNeighbours, random);
    starts = new long[band.size()];
  }

  /** Forgets all clashes, as the starts are now those of a valid allocation. */
  abstract void reset();

  /** Deals with a terminal that ends above the target, and returns the steps taken. */
  abstract long dislodge(int terminal);

  /** Makes one move and returns the steps taken. */
  abstract long repair();

  abstract boolean isValid();

  @Override
  public final void improve(Incumbent incumbent, Budget budget) {
    if (incumbent.span() < reached) {
      System.arraycopy(incumbent.starts(), 0, starts, 0, starts.length);
      reached = band.span(starts);
      reset();
    }
    long[] narrowest = null;
    while (reached > incumbent.bound() && !budget.isSpent()) {
      stride = Math.max(1, Math.min(stride, (reached - incumbent.bound()) / 4));
      if (!reach(reached - stride, budget)) {
        stride /= 4;
        break;
      }
      narrowest = starts.clone();
      reached = band.span(starts);
      stride *= 2;
    }
    if (narrowest != null) {
      incumbent.offer(narrowest);
    }
  }

  private boolean reach(long span, Budget budget) {
    target = span;
    for (int terminal = 0; terminal < starts.length; terminal++) {
      if (starts[terminal] + band.demand(terminal) > target) {
        budget.spend(dislodge(terminal));
      }
    }
    budget.spend(starts.length);
    while (!isValid() && !budget.isSpent()) {
      budget.spend(repair());
    }
    return isValid();
  }

  final void clearProfile(int terminal) {
    profile.clear(target - band.demand(terminal));
  }

  /** Enters in the profile the starts of a terminal that clash with a neighbour. */
  final void block(int terminal, int neighbour, long weight) {
    profile.block(
        starts[neighbour] - band.lag(terminal, neighbour) + 1,
        starts[neighbour] + band.lag(neighbour, terminal) - 1,
        weight);
  }
}
