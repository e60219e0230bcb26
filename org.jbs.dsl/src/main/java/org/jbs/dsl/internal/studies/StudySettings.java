package org.jbs.dsl.internal.studies;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Options;

/**
 * How to run a study. Start from {@link #defaults}.
 *
 * @param options gives those of each task that a case solves. It is called by one thread at a time.
 *     The study's own algorithms and seeds replace what it says
 * @param threads how many cases run side by side
 * @param cancelled ends the run, as do an interrupt and the cancellation in a task's options
 * @param listener gets the result so far: before the first case, and after each row, in order and
 *     by one thread at a time. It holds up the run, so it should only keep what it gets
 * @param known results for the declared values, which are then not solved again
 * @param timings whether tables and charts show running times
 */
public record StudySettings(
    Function<PreparedTask<?, ?>, Options> options,
    int threads,
    BooleanSupplier cancelled,
    Consumer<StudyResult> listener,
    List<SolvedTask<?, ?>> known,
    boolean timings) {
  /** Returns the settings that run on all cores, with the options that the model states. */
  public static StudySettings defaults() {
    return new StudySettings(
        PreparedTask::options,
        Runtime.getRuntime().availableProcessors(),
        () -> false,
        result -> {},
        List.of(),
        false);
  }

  public StudySettings withOptions(Function<PreparedTask<?, ?>, Options> ofTask) {
    return new StudySettings(ofTask, threads, cancelled, listener, known, timings);
  }

  public StudySettings withThreads(int most) {
    return new StudySettings(options, Math.max(1, most), cancelled, listener, known, timings);
  }

  public StudySettings withCancellation(BooleanSupplier test) {
    return new StudySettings(options, threads, test, listener, known, timings);
  }

  public StudySettings withListener(Consumer<StudyResult> receiver) {
    return new StudySettings(options, threads, cancelled, receiver, known, timings);
  }

  public StudySettings knowing(List<SolvedTask<?, ?>> solved) {
    return new StudySettings(options, threads, cancelled, listener, List.copyOf(solved), timings);
  }

  public StudySettings withTimings(boolean shown) {
    return new StudySettings(options, threads, cancelled, listener, known, shown);
  }
}
