package org.jbs.dsl.internal.solving;

import java.time.Duration;
import java.util.Optional;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.run.Budget;

/** Shares one time limit, if the options have one, among the phases of a solve. */
final class Stopwatch {
  /** The tenths of the whole limit. */
  static final int WHOLE = 10;

  /** How long a phase may overrun, so that even a limit of zero keeps a small plan. */
  private static final Duration GRACE = Duration.ofMillis(100);

  private final Options options;
  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();

  Stopwatch(Options options) {
    this.options = options;
  }

  /** Returns so many steps, which end early once so many tenths of the limit are over. */
  Budget budget(long steps, int tenths) {
    return new Budget(
        steps,
        () ->
            options.cancellation().getAsBoolean()
                || caller.isInterrupted()
                || left(tenths).filter(time -> time.plus(GRACE).isNegative()).isPresent());
  }

  /** Returns the options for a search that ends once so many tenths of the limit are over. */
  Options until(int tenths) {
    return left(tenths)
        .map(time -> options.withTimeLimit(time.isNegative() ? Duration.ZERO : time))
        .orElse(options);
  }

  private Optional<Duration> left(int tenths) {
    return options
        .timeLimit()
        .map(
            limit ->
                limit.dividedBy(WHOLE).multipliedBy(tenths).minusNanos(System.nanoTime() - start));
  }
}
