package org.jbs.solvers.internal.worker;

import java.time.Duration;
import java.util.Optional;
import org.jbs.solvers.internal.run.Deadline;
import org.jbs.solvers.internal.spi.Search;

/**
 * What one solve may spend, and how. The search's own deadline always applies too.
 *
 * @param work the limit in OR-Tools' deterministic seconds, each about one to three real ones
 * @param timeLimit a limit on the clock, which untimed searches ignore
 * @param threads CP-SAT's threads; untimed searches use one, so that they repeat exactly
 * @param parameters further SatParameters or GlopParameters in protobuf's text format
 */
public record WorkerEffort(
    double work, Optional<Duration> timeLimit, int threads, String parameters) {
  /** Limits the work, in timed and untimed searches alike. */
  public static WorkerEffort work(double deterministicSeconds) {
    return new WorkerEffort(deterministicSeconds, Optional.empty(), 1, "");
  }

  /** Goes on until a timed search stops, and limits the work of an untimed one. */
  public static WorkerEffort untilStopped(Search<?> search, double workIfUntimed) {
    return work(isTimed(search) ? Double.POSITIVE_INFINITY : workIfUntimed);
  }

  public WorkerEffort withTimeLimit(Duration limit) {
    return new WorkerEffort(work, Optional.of(limit), threads, parameters);
  }

  public WorkerEffort withThreads(int count) {
    return new WorkerEffort(work, timeLimit, count, parameters);
  }

  /** Adds parameters, such as {@code linearization_level:2}. */
  public WorkerEffort with(String more) {
    return new WorkerEffort(work, timeLimit, threads, (parameters + " " + more).strip());
  }

  Duration time(Search<?> search) {
    Duration remaining = search.remaining();
    return timeLimit
        .filter(limit -> isTimed(search) && limit.compareTo(remaining) < 0)
        .orElse(remaining);
  }

  Message appendTo(Message request, Search<?> search) {
    return request
        .putReal(work)
        .putReal(isTimed(search) ? time(search).toMillis() / 1e3 : Double.POSITIVE_INFINITY)
        .put(isTimed(search) ? threads : 1)
        .put(Long.hashCode(search.seed()) & Integer.MAX_VALUE)
        .put(parameters);
  }

  private static boolean isTimed(Search<?> search) {
    return Deadline.timeLeft(search).isPresent();
  }
}
