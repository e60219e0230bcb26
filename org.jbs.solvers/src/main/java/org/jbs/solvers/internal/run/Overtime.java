package org.jbs.solvers.internal.run;

/**
 * Lets work that is worthless unless finished, such as a first answer, run a little past a time
 * limit. A cancellation still ends it at once. Not thread-safe.
 */
public final class Overtime {
  private static final long GRACE_NANOS = 500_000_000;

  private final Run<?> run;
  private final long start = System.nanoTime();
  private final long remainingNanos;

  public Overtime(Run<?> run) {
    this.run = run;
    remainingNanos = run.remaining().toNanos();
  }

  public boolean isOver() {
    return run.interrupted()
        && (!run.remaining().isZero() || System.nanoTime() - start - GRACE_NANOS > remainingNanos);
  }
}
