package org.jbs.dsl.internal.studies;

import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.internal.spi.Outcome;
import org.jbs.solvers.internal.worker.WorkerFailure;

/**
 * What befalls a study's run apart from its rows: a cancellation, faults and warnings. Thread-safe.
 */
final class Incidents {
  private static final int MOST_WARNINGS = 5;

  private final BooleanSupplier cancelled;

  /** The first in the alphabet, which do not depend on the order in which cases end. */
  private final TreeSet<String> warnings = new TreeSet<>();

  private volatile boolean stopped;
  private volatile boolean degraded;
  private volatile boolean outOfMemory;
  private Optional<RuntimeException> crash = Optional.empty();

  Incidents(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  void stop() {
    stopped = true;
  }

  /** Tells whether the run is to end. What is worked out from then on may be cut short. */
  boolean isStopped() {
    if (!stopped && cancelled.getAsBoolean()) {
      stopped = true;
    }
    return stopped;
  }

  void note(Outcome<?> outcome) {
    outcome.warnings().forEach(this::warn);
    if (WorkerFailure.failedIn(outcome)) {
      degraded = true;
    }
  }

  synchronized void warn(String warning) {
    if (warnings.add(warning) && warnings.size() > MOST_WARNINGS) {
      warnings.pollLast();
    }
  }

  synchronized void crash(RuntimeException fault) {
    crash = crash.or(() -> Optional.of(fault));
    degraded = true;
  }

  void runOutOfMemory() {
    outOfMemory = true;
    degraded = true;
  }

  /** Tells whether another run might do better. */
  boolean hasFault() {
    return degraded;
  }

  synchronized Optional<RuntimeException> firstCrash() {
    return crash;
  }

  synchronized void report(Place study, Reading reading) {
    warnings.forEach(warning -> reading.warning("solver", study, warning));
    crash.ifPresent(
        fault ->
            reading.error(
                "internal-error", study, "a case of " + study.name() + " is not solved: " + fault));
    if (outOfMemory) {
      reading.error(
          "too-large",
          study,
          "a case of " + study.name() + " is not solved: out of memory; give Java a larger heap");
    }
  }
}
