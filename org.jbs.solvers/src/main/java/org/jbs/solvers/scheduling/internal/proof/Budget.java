package org.jbs.solvers.scheduling.internal.proof;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An allowance of work in steps of a few nanoseconds each, which a cancellation ends early. */
public final class Budget {
  private static final int POLL_EVERY = 1 << 14;

  private final long limit;
  private final BooleanSupplier cancelled;
  private final @Nullable Budget parent;
  private long used;
  private long passedOn;
  private boolean over;

  public Budget(long steps, BooleanSupplier cancelled) {
    this(steps, cancelled, null);
  }

  private Budget(long steps, BooleanSupplier cancelled, @Nullable Budget parent) {
    this.limit = steps;
    this.cancelled = cancelled;
    this.parent = parent;
  }

  /** Returns an allowance of at most this many steps, which are charged to this one too. */
  Budget part(long steps) {
    return new Budget(over ? 0 : Math.min(steps, limit - used), cancelled, this);
  }

  /** Charges some steps and tells whether work may go on. */
  boolean spend(long steps) {
    for (Budget payer = this; payer != null; payer = payer.parent) {
      payer.used += steps;
    }
    if (used - passedOn >= POLL_EVERY) {
      passedOn = used;
      over |= cancelled.getAsBoolean();
    }
    over |= used >= limit;
    return !over;
  }

  boolean isOver() {
    over |= used >= limit || cancelled.getAsBoolean();
    return over;
  }

  long left() {
    return Math.max(0, limit - used);
  }

  long used() {
    return used;
  }
}
