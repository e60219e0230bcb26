package org.jbs.solvers.spectrum.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Turns the allocation upside down, moves a few terminals within the order of their starts and runs
 * first fit again. Its cost does not depend on the unit, so it suits large and uneven demands.
 */
final class Reordering implements Improver {
  private static final int STEPS_PER_ARC = 8;
  private static final int MOST_MOVED = 3;

  /** A wider allocation is taken with a chance that falls by e for this share of a mean demand. */
  private static final double TEMPERATURE = 0.03;

  private final Band band;
  private final SplittableRandom random;
  private final double tolerance;
  private long[] starts = {};
  private long span;
  private long reached = Long.MAX_VALUE;

  Reordering(Band band, SplittableRandom random) {
    this.band = band;
    this.random = random;
    tolerance =
        TEMPERATURE * IntStream.range(0, band.size()).mapToLong(band::demand).average().orElse(0);
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    if (incumbent.span() < reached) {
      starts = incumbent.starts();
      span = band.span(starts);
      reached = span;
    }
    while (!incumbent.isClosed() && budget.spend(STEPS_PER_ARC * band.graph().volume())) {
      long[] keys = new long[band.size()];
      Arrays.setAll(keys, terminal -> span - starts[terminal] - band.demand(terminal));
      for (int moved = random.nextInt(MOST_MOVED + 1); moved > 0; moved--) {
        keys[random.nextInt(keys.length)] = random.nextLong(span);
      }
      long[] candidate = FirstFit.byKey(band, keys, () -> false);
      long candidateSpan = band.span(candidate);
      if (candidateSpan <= span - tolerance * StrictMath.log(1 - random.nextDouble())) {
        starts = candidate;
        span = candidateSpan;
        reached = Math.min(reached, span);
        incumbent.offer(starts);
      }
    }
  }
}
