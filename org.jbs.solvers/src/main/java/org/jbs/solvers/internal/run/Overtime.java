package org.jbs.solvers.internal.run;

import org.jbs.solvers.internal.spi.Search;

/**
 * Lets work that is worthless unless finished, such as a first answer, run a little past a time
 * limit. A cancellation still ends it at once. Not thread-safe.
 */
public final class Overtime {
  private static final long GRACE_NANOS = 500_000_000;

  private final Search<?> search;
  private final long start = System.nanoTime();
  private final long remainingNanos;

  public Overtime(Search<?> search) {
    this.search = search;
    remainingNanos = search.remaining().toNanos();
  }

  public boolean isOver() {
    return search.interrupted()
        && (!search.remaining().isZero()
            || System.nanoTime() - start - GRACE_NANOS > remainingNanos);
  }
}
