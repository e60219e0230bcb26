package org.jbs.solvers.internal.run;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An amount of work, in steps of a few nanoseconds, that can also be called off. For one thread.
 *
 * <p>Counting steps in place of time is what makes an untimed run repeat exactly.
 */
public final class Budget {
  /** Steps between two looks at the stop, which may read the clock: about 0.1 ms. */
  private static final long POLL_INTERVAL = 50_000;

  private final long size;
  private final BooleanSupplier stop;
  private final @Nullable Budget whole;

  /** The run whose time this budget stands for, if it is not counted in steps. */
  private @Nullable Run<?> clock;

  private long limit;
  private long spent;
  private long nextPoll = POLL_INTERVAL;
  private boolean polled;

  public Budget(long steps, BooleanSupplier stop) {
    this(steps, stop, null);
  }

  private Budget(long steps, BooleanSupplier stop, @Nullable Budget whole) {
    this.size = steps;
    this.limit = steps;
    this.stop = stop;
    this.whole = whole;
  }

  /** Returns a budget that only the stop ends. */
  public static Budget until(BooleanSupplier stop) {
    return new Budget(Long.MAX_VALUE, stop);
  }

  /** Returns all that a run may spend until it stops: its time, or so many steps if untimed. */
  public static Budget of(Run<?> run, long stepsIfUntimed) {
    return of(run, stepsIfUntimed, run::stopped);
  }

  /** Returns all that a run may spend until this stop: its time, or so many steps if untimed. */
  public static Budget of(Run<?> run, long stepsIfUntimed, BooleanSupplier stop) {
    if (!run.isTimed()) {
      return new Budget(stepsIfUntimed, stop);
    }
    Budget time = until(stop);
    time.clock = run;
    return time;
  }

  /**
   * Returns the work of a first phase, which is all or most of an untimed run. A timed run has time
   * left after it, so it may be given another amount.
   */
  public static Budget opening(
      Run<?> run, long stepsIfUntimed, long stepsIfTimed, BooleanSupplier stop) {
    return new Budget(run.isTimed() ? stepsIfTimed : stepsIfUntimed, stop);
  }

  /** Returns the work of one phase: this fraction of the time left, or so many steps if untimed. */
  public static Budget phase(Run<?> run, long stepsIfUntimed, double fractionOfTime) {
    return of(run, stepsIfUntimed).share(run.isTimed() ? fractionOfTime : 1);
  }

  /** Returns the time that a run has left, for work that cannot repeat. An untimed run has none. */
  public static Budget timeLeft(Run<?> run) {
    return of(run, 0);
  }

  /** Returns a budget of at most so many steps, which are charged to this one too. */
  public Budget part(long steps) {
    return new Budget(Math.min(steps, left()), () -> false, this);
  }

  /** Returns a part that is this fraction of what is left: of the time, if this stands for time. */
  public Budget share(double fraction) {
    if (fraction < 0 || fraction > 1) {
      throw new IllegalArgumentException(fraction + " is no fraction; for steps, take a part");
    }
    Run<?> run = clock;
    if (run == null) {
      return part((long) (fraction * (double) left()));
    }
    long keptNanos = (long) ((1 - fraction) * (double) run.remaining().toNanos());
    return new Budget(isOver() ? 0 : left(), () -> run.remaining().toNanos() < keptNanos, this);
  }

  /** Returns a fresh budget as large as this one was, which is called off with it. */
  public Budget renewed() {
    return new Budget(size, this::isCalledOff);
  }

  /** Charges steps and tells whether work may go on. */
  public boolean spend(long steps) {
    spent += steps;
    if (whole != null && !whole.spend(steps)) {
      limit = 0;
    } else if (spent >= nextPoll) {
      nextPoll = spent + POLL_INTERVAL;
      limit = stop.getAsBoolean() ? 0 : limit;
    }
    return spent < limit;
  }

  /**
   * Tells whether work may start or go on. Cheap enough for hot loops: it looks at the stop the
   * first time, and leaves that to {@link #spend} afterwards.
   */
  public boolean lasts() {
    return polled ? spent < limit : !isOver();
  }

  /** Tells whether work must end, looking at the stop now: for loops that charge few steps. */
  public boolean isOver() {
    polled = true;
    if (spent < limit && isCalledOff()) {
      limit = 0;
    }
    return isSpent();
  }

  /** Tells whether the work so far was cut short. A stop that it has not met does not count. */
  public boolean isSpent() {
    return spent >= limit;
  }

  /** Tells whether a stop has been called, however many steps are left. */
  public boolean isCalledOff() {
    return stop.getAsBoolean() || (whole != null && whole.isCalledOff());
  }

  public long left() {
    return isSpent() ? 0 : limit - spent;
  }

  public long spent() {
    return spent;
  }
}
