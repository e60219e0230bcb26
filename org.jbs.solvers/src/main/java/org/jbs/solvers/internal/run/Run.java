package org.jbs.solvers.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jbs.solvers.Options;

/**
 * The clock and the threads of one solve. Thread-safe.
 *
 * <p>A timed run goes on until its limit, on all cores. An untimed one does a fixed amount of work,
 * counted in steps, and its result depends on neither the clock nor the cores. Only this package
 * can tell the two apart: algorithms state their work through {@link Budget} and {@link Portfolio}.
 *
 * @param <S> the subclass, which holds what the run has found
 */
public abstract class Run<S extends Run<S>> {
  private final boolean timed;
  private final long start;
  private final long limitNanos;
  private final BooleanSupplier cancellation;
  private final Thread caller;
  private final boolean oneThread;
  private final AtomicBoolean abandoned;
  private volatile long reservedNanos;

  // One for each run, as a run within another must not count towards the outer one's progress.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<AtomicLong> gains = ThreadLocal.withInitial(AtomicLong::new);

  /**
   * Starts the clock. Interrupting the calling thread will cancel the run.
   *
   * @param oneThread whether the lanes of an untimed run follow each other on the calling thread
   */
  protected Run(Options options, boolean oneThread) {
    timed = options.timeLimit().isPresent();
    start = System.nanoTime();
    limitNanos = options.timeLimit().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    cancellation = options.cancellation();
    caller = Thread.currentThread();
    this.oneThread = oneThread;
    abandoned = new AtomicBoolean();
  }

  /** Makes a lane's copy, which has the same clock and is cancelled with the original. */
  protected Run(Run<S> original) {
    timed = original.timed;
    start = original.start;
    limitNanos = original.limitNanos;
    cancellation = original.cancellation;
    caller = original.caller;
    oneThread = original.oneThread;
    abandoned = original.abandoned;
  }

  /** Tells whether the run is interrupted, or over because nothing is left to find. */
  public abstract boolean stopped();

  protected abstract S self();

  /** Returns a copy for a lane to work on. */
  protected abstract S fork();

  /** Takes over what a lane has found on its copy. */
  protected abstract void merge(S lane);

  /** Credits the calling thread with a better answer or bound. */
  protected final void noteGain() {
    gains.get().incrementAndGet();
  }

  protected final Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  protected final boolean keepsToOneThread() {
    return oneThread;
  }

  /**
   * Tells whether time is up, the user has cancelled or the caller's thread is interrupted. Reads
   * the clock, so hot loops ask every so many steps.
   */
  public final boolean interrupted() {
    return isCancelled() || System.nanoTime() - start >= limitNanos - reservedNanos;
  }

  /** Returns the time left; centuries if the run is not timed. */
  public final Duration remaining() {
    return Duration.ofNanos(Math.max(0, limitNanos - reservedNanos - (System.nanoTime() - start)));
  }

  /** Ends a timed run this much sooner, to leave time for checking a large answer. */
  public final void reserve(Duration time) {
    reservedNanos = timed ? time.toNanos() : 0;
  }

  /** Returns how many lanes to run: the cores if timed, else the fixed number given. */
  public final int lanes(int fixed) {
    return lanes(fixed, Integer.MAX_VALUE);
  }

  /** As {@link #lanes(int)}, with a limit from the machine, which an untimed run must not heed. */
  public final int lanes(int fixed, long mostIfTimed) {
    return timed ? (int) Math.min(mostIfTimed, Runtime.getRuntime().availableProcessors()) : fixed;
  }

  /**
   * Runs some jobs side by side, each once, and waits for all. For work in turns, see {@link
   * Portfolio}.
   *
   * <p>Timed jobs share this run. Untimed ones each get a copy, and the copies are merged in order,
   * so the result does not depend on which thread is faster.
   */
  public final void inParallel(List<Consumer<S>> jobs) {
    boolean shared = timed || jobs.size() == 1;
    List<S> views = jobs.stream().map(job -> shared ? self() : fork()).toList();
    if (oneThread && !timed) {
      for (int lane = 0; lane < jobs.size(); lane++) {
        jobs.get(lane).accept(views.get(lane));
      }
    } else {
      Lanes.run(
          jobs.size(), lane -> jobs.get(lane).accept(views.get(lane)), () -> abandoned.set(true));
    }
    if (!shared) {
      views.forEach(this::merge);
    }
  }

  final boolean isTimed() {
    return timed;
  }

  final boolean isCancelled() {
    return abandoned.get() || caller.isInterrupted() || cancellation.getAsBoolean();
  }

  /** Returns by how much the run has passed its time limit; negative before. */
  final long overrunNanos() {
    return System.nanoTime() - start - limitNanos;
  }

  /** Counts the better answers and bounds that the calling thread has brought. */
  final long gainsOfThisThread() {
    return gains.get().get();
  }
}
