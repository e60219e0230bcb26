package org.jbs.solvers.internal.graph;

import java.util.function.BooleanSupplier;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/**
 * An amount of work, in steps of a few nanoseconds, that can also be called off. For one thread.
 */
public final class StepBudget {
  private static final long POLL_INTERVAL = 50_000;

  private final BooleanSupplier stop;
  private final @Nullable StepBudget whole;
  private final long size;
  private long left;
  private long nextPoll;

  public StepBudget(long steps, BooleanSupplier stop) {
    this(steps, stop, null);
  }

  private StepBudget(long steps, BooleanSupplier stop, @Nullable StepBudget whole) {
    this.stop = stop;
    this.whole = whole;
    size = steps;
    left = steps;
    nextPoll = steps - POLL_INTERVAL;
  }

  /**
   * Returns a budget that lasts until it is called off in a timed search, and so many steps in an
   * untimed one.
   */
  public static StepBudget of(Search<?> search, long stepsIfUntimed, BooleanSupplier stop) {
    return new StepBudget(search.isTimed() ? Long.MAX_VALUE : stepsIfUntimed, stop);
  }

  /** Returns a budget of at most so many steps, which are charged to this one too. */
  public StepBudget part(long steps) {
    return new StepBudget(Math.min(steps, left), () -> false, this);
  }

  /** Returns a fresh budget as large as this one was, which is called off with it. */
  public StepBudget renewed() {
    return new StepBudget(size, whole == null ? stop : whole.renewed().stop);
  }

  /** Charges steps and tells whether work may go on. */
  public boolean spend(long steps) {
    left -= steps;
    if (whole != null && !whole.spend(steps)) {
      left = 0;
    } else if (left <= nextPoll) {
      left = stop.getAsBoolean() ? 0 : left;
      nextPoll = left - POLL_INTERVAL;
    }
    return left > 0;
  }

  public boolean isSpent() {
    return left <= 0;
  }

  public long left() {
    return Math.max(0, left);
  }
}
