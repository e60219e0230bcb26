package org.jbs.solvers.internal.run;

import java.time.Duration;
import java.util.Optional;

/** A run's time limit, for the frame around the algorithms and not for them. */
public final class Deadline {
  private Deadline() {}

  /** Returns the time left of a timed run, to hand to a solver that keeps its own clock. */
  public static Optional<Duration> timeLeft(Run<?> run) {
    return run.isTimed() ? Optional.of(run.remaining()) : Optional.empty();
  }

  /** Tells whether the run is cancelled or past its limit by more than a margin. */
  public static boolean isMissed(Run<?> run, Duration margin) {
    return run.isCancelled() || run.overrunNanos() > margin.toNanos();
  }
}
