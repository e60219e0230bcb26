package org.jbs.solvers.internal.setcover;

import java.util.function.BooleanSupplier;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/**
 * An allowance of work for one thread. A unit is about one look at a pair of a set and an element,
 * a few nanoseconds.
 */
public final class Effort {
  private static final long POLLING_INTERVAL = 50_000;

  private final BooleanSupplier stopped;
  private final @Nullable Effort parent;
  private long left;
  private long spent;
  private long untilPoll;

  private Effort(long work, BooleanSupplier stopped, @Nullable Effort parent) {
    this.left = work;
    this.stopped = stopped;
    this.parent = parent;
  }

  public static Effort of(long work, BooleanSupplier stopped) {
    return new Effort(work, stopped, null);
  }

  /** Lasts until a timed search stops, and for this much work in an untimed one. */
  public static Effort of(Search<?> search, long workIfUntimed) {
    return of(search.isTimed() ? Long.MAX_VALUE : workIfUntimed, search::stopped);
  }

  public static Effort until(BooleanSupplier stopped) {
    return of(Long.MAX_VALUE, stopped);
  }

  /** Returns a part of this allowance; what it spends is spent here too. */
  public Effort share(long work) {
    return new Effort(Math.min(work, left), stopped, this);
  }

  /** Tells whether somebody has called a stop, whatever work is left. */
  boolean isStopped() {
    return stopped.getAsBoolean();
  }

  public long spent() {
    return spent;
  }

  public void spend(long work) {
    spent += work;
    left -= work;
    untilPoll -= work;
    if (parent != null) {
      parent.spend(work);
    }
  }

  /** Tells whether work is left and nobody has called a stop. Cheap enough for hot loops. */
  public boolean lasts() {
    if (untilPoll <= 0) {
      untilPoll = POLLING_INTERVAL;
      if (stopped.getAsBoolean()) {
        left = 0;
      }
    }
    return left > 0;
  }
}
