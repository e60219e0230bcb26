package org.jbs.solvers.spectrum.internal;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The narrowest allocation of a band so far and the bound below it, in units. Thread-safe.
 *
 * <p>Unlike a search, it also holds allocations that pass the instance's span: the way to one that
 * fits leads through them.
 */
final class Incumbent {
  private final Band band;
  private final Consumer<long[]> onAllocation;
  private final LongConsumer onBound;
  private volatile long[] starts;
  private volatile long span;
  private volatile long bound;

  private Incumbent(
      Band band, long[] starts, long bound, Consumer<long[]> onAllocation, LongConsumer onBound) {
    this.band = band;
    this.starts = starts;
    this.span = band.span(starts);
    this.bound = bound;
    this.onAllocation = onAllocation;
    this.onBound = onBound;
  }

  /** Peels a band at its bound and works on the core, but reports allocations of the whole. */
  static Incumbent ofCore(
      Band whole, long[] starts, long bound, Consumer<long[]> onAllocation, LongConsumer onBound) {
    Core core = new Core(whole, bound);
    Consumer<long[]> extending = coreStarts -> onAllocation.accept(core.extend(coreStarts));
    Incumbent incumbent =
        new Incumbent(core.band(), core.restrict(starts), bound, extending, onBound);
    if (Math.max(incumbent.span, bound) < whole.span(starts)) {
      extending.accept(incumbent.starts);
    }
    return incumbent;
  }

  Band band() {
    return band;
  }

  /** Returns the best starts, which must not be changed. */
  long[] starts() {
    return starts;
  }

  long span() {
    return span;
  }

  long bound() {
    return bound;
  }

  boolean isClosed() {
    return span <= bound;
  }

  /** Keeps a copy of a valid allocation if it is the narrowest so far. */
  synchronized void offer(long[] candidate) {
    long candidateSpan = band.span(candidate);
    if (candidateSpan < span) {
      starts = candidate.clone();
      span = candidateSpan;
      onAllocation.accept(starts);
    }
  }

  /** Records that an exact search has ruled out every span below this one. */
  synchronized void prove(long least) {
    if (least > bound) {
      bound = least;
      onBound.accept(least);
    }
  }
}
