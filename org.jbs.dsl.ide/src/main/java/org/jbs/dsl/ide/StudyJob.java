package org.jbs.dsl.ide;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.studies.SolvedCase;
import org.jbs.dsl.internal.studies.StudyRun;
import org.jbs.dsl.internal.studies.StudySettings;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Options;
import org.jspecify.annotations.Nullable;

/** One run of a study in the background. It outlasts the edits that leave the study as it is. */
final class StudyJob {
  /** While typing, a study stops after so many cases or so long, and no search takes longer. */
  static final int MOST_CASES = 500;

  private static final Duration LONGEST_RUN = Duration.ofMinutes(1);
  private static final Duration LONGEST_SEARCH = Duration.ofSeconds(1);

  private final StudyKey key;
  private final Analysis analysis;
  private final PreparedStudy study;
  private final List<SolvedTask<?, ?>> previewed;
  private final boolean isInFull;
  private final AtomicReference<@Nullable StudyResult> unseen = new AtomicReference<>();
  private volatile Optional<StudyProgress> progress = Optional.empty();
  private volatile List<Diagnostic> findings = List.of();
  private volatile Runnable watcher = () -> {};
  private volatile Optional<Map.Entry<Integer, SolvedCase>> lastCase = Optional.empty();
  private volatile boolean isStopped;
  private volatile boolean isRunning = true;

  /** Prepares a run within the limits of a preview, or in full as the command line does it. */
  StudyJob(
      StudyKey key,
      Analysis analysis,
      PreparedStudy study,
      List<SolvedTask<?, ?>> previewed,
      boolean isInFull) {
    this.previewed = previewed;
    this.key = key;
    this.analysis = analysis;
    this.study = study;
    this.isInFull = isInFull;
  }

  void run(Previews previews, int threads, BooleanSupplier cancelled) {
    long start = System.nanoTime();
    BooleanSupplier stop =
        () ->
            isStopped
                || cancelled.getAsBoolean()
                || (!isInFull && System.nanoTime() - start > LONGEST_RUN.toNanos());
    Reading reading = analysis.reading();
    Future<?> watching = previews.watch(this::showRows);
    try {
      StudyRun.run(
              analysis,
              study,
              settings(stop).withThreads(threads).withListener(this::keep),
              reading)
          .filter(result -> isInFull || result.done() <= MOST_CASES)
          .ifPresent(unseen::set);
    } catch (RuntimeException | OutOfMemoryError e) {
      reading.error(
          "internal-error",
          Place.ofName(study.study()),
          study.name() + " has not run to its end: " + e);
    } finally {
      watching.cancel(false);
      showRows();
      findings = reading.diagnostics();
      isRunning = false;
      watcher.run();
    }
  }

  private void keep(StudyResult soFar) {
    if (isInFull || soFar.done() <= MOST_CASES) {
      unseen.set(soFar);
    }
    if (!isInFull && soFar.done() >= MOST_CASES && !soFar.isComplete()) {
      stop();
    }
  }

  private void showRows() {
    synchronized (unseen) {
      StudyResult result = unseen.getAndSet(null);
      if (result == null) {
        return;
      }
      progress = Optional.of(StudyProgress.of(key, result));
    }
    watcher.run();
  }

  private StudySettings settings(BooleanSupplier stop) {
    return StudySettings.defaults()
        .knowing(previewed)
        .withCancellation(stop)
        .withOptions(task -> isInFull ? task.options() : brief(task));
  }

  private Options brief(PreparedTask<?, ?> task) {
    // As for a task, only a named algorithm may use the worker.
    boolean named =
        study.axes().stream()
            .anyMatch(
                axis ->
                    axis.role() == Axis.Role.ALGORITHM
                        && !axis.values().contains(new Value.Quoted(AlgorithmInfo.AUTO)));
    Options options = task.options().withNativeSolvers(named || !Previews.isAuto(task));
    return options.timeLimit().filter(limit -> limit.compareTo(LONGEST_SEARCH) > 0).isPresent()
        ? options.withTimeLimit(LONGEST_SEARCH)
        : options;
  }

  /** Sets who hears of progress, from any thread. */
  void watch(Runnable listener) {
    watcher = listener;
  }

  void stop() {
    isStopped = true;
  }

  boolean isRunning() {
    return isRunning;
  }

  boolean isRunningInFull() {
    return isRunning && isInFull;
  }

  Optional<StudyProgress> progress() {
    return progress;
  }

  /** Returns the state for a later text, in which the study has these places. */
  StudyPreview preview(Span span, Location name) {
    boolean running = isRunning;
    Optional<StudyProgress> now = progress;
    boolean isComplete = now.filter(rows -> rows.result().isComplete()).isPresent();
    String label =
        now.map(rows -> rows.headline() + (running || isComplete ? "" : " · stopped"))
            .orElse(running ? "…" : "no case has run");
    return new StudyPreview(
        study.name(),
        span,
        label,
        now.map(StudyProgress::marks).orElse(List.of()),
        now.map(StudyProgress::room).orElse(0),
        running,
        isInFull ? !running && !isComplete : now.filter(StudyProgress::isProven).isEmpty(),
        findings.stream().map(found -> moved(found, name, now)).toList());
  }

  /** A case that a brief search has left open is no proof that the requirement fails. */
  private Diagnostic moved(Diagnostic found, Location name, Optional<StudyProgress> now) {
    boolean isOpen =
        !isInFull
            && found.code().equals("case-not-met")
            && now.filter(StudyProgress::refutes).isEmpty();
    return new Diagnostic(
        isOpen ? Severity.WARNING : found.severity(),
        found.code(),
        found.message(),
        name.span().offset(),
        name.span().length(),
        name.line(),
        name.column(),
        List.of());
  }

  /** Solves a case again, as rows keep no answers; nothing if it is not done, or once cancelled. */
  Optional<SolvedCase> solve(int index, BooleanSupplier cancelled) {
    Optional<SolvedCase> known =
        lastCase.filter(last -> last.getKey() == index).map(Map.Entry::getValue);
    Optional<StudyResult> result =
        progress.map(StudyProgress::result).filter(rows -> index >= 0 && index < rows.done());
    if (known.isPresent() || result.isEmpty()) {
      return known;
    }
    SolvedCase solved =
        StudyRun.solveCase(analysis, study, result.get().grid(), index, settings(cancelled));
    if (cancelled.getAsBoolean()) {
      return Optional.empty();
    }
    lastCase = Optional.of(Map.entry(index, solved));
    return Optional.of(solved);
  }
}
