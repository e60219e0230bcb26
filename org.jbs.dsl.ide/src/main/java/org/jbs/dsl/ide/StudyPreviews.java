package org.jbs.dsl.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.studies.SolvedCase;
import org.jbs.solvers.internal.Words;

/** The studies of one text, each with the run that it shares with earlier and later texts. */
final class StudyPreviews {
  private final Analysis analysis;
  private final StudyJobs jobs;
  private final Previews previews;
  private final Map<String, Entry> studies = new LinkedHashMap<>();
  private volatile Runnable watcher = () -> {};

  private record Entry(PreparedStudy study, StudyKey key, Span span, Location name) {}

  /** Takes the checks without any preview, as each case solves what it needs itself. */
  StudyPreviews(Analysis analysis, StudyJobs jobs, Previews previews) {
    this.analysis = analysis;
    this.jobs = jobs;
    this.previews = previews;
    for (PreparedStudy study : analysis.studies()) {
      Study syntax = study.study();
      studies.put(
          study.name(),
          new Entry(
              study,
              StudyKey.of(syntax, analysis),
              Span.of(Place.of(syntax)),
              Location.of(Place.ofName(syntax))));
    }
  }

  /** Stops the runs for the model's earlier texts that are of no use to this one. */
  void supersede() {
    jobs.retain(
        analysis.resource().file(),
        studies.values().stream().map(Entry::key).toList(),
        analysis.isWellFormed());
  }

  /** Starts the studies that have no run yet. They share half of the cores. */
  void start(Runnable listener, BooleanSupplier retired) {
    watcher = listener;
    int threads = Runtime.getRuntime().availableProcessors() / 2 / Math.max(1, studies.size());
    synchronized (jobs) {
      for (Entry entry : retired.getAsBoolean() ? List.<Entry>of() : studies.values()) {
        Optional<StudyJob> earlier = jobs.find(entry.key);
        StudyJob job =
            earlier.orElseGet(() -> new StudyJob(entry.key, analysis, entry.study, false));
        job.watch(listener);
        if (earlier.isEmpty()) {
          jobs.put(entry.key, job);
          previews.execute(() -> job.run(previews, threads, () -> false));
        }
      }
    }
    if (!studies.isEmpty()) {
      listener.run();
    }
  }

  void runInFull(String name, BooleanSupplier retired, BooleanSupplier cancelled) {
    Entry entry = studies.get(name);
    if (entry == null) {
      return;
    }
    StudyJob job = new StudyJob(entry.key, analysis, entry.study, true);
    synchronized (jobs) {
      if (retired.getAsBoolean() || job(name).filter(StudyJob::isRunningInFull).isPresent()) {
        return;
      }
      job.watch(watcher);
      jobs.put(entry.key, job);
    }
    job.run(previews, Runtime.getRuntime().availableProcessors(), cancelled);
  }

  boolean has(String name) {
    return studies.containsKey(name);
  }

  Optional<StudyJob> job(String name) {
    return Optional.ofNullable(studies.get(name)).flatMap(entry -> jobs.find(entry.key));
  }

  List<StudyPreview> all() {
    return studies.values().stream()
        .flatMap(
            entry -> jobs.find(entry.key).map(job -> job.preview(entry.span, entry.name)).stream())
        .toList();
  }

  /** Returns the chart and the table of the study at a caret, once it runs. */
  Optional<Picture> chart(int offset) {
    return at(offset)
        .flatMap(
            entry ->
                jobs.find(entry.key)
                    .flatMap(StudyJob::progress)
                    .map(progress -> chart(entry, progress)));
  }

  private static Picture chart(Entry entry, StudyProgress progress) {
    List<String> caption = new ArrayList<>(progress.result().caption());
    if (progress.result().done() > CaseTable.MOST_ROWS) {
      caption.add("The table has the first " + Words.count(CaseTable.MOST_ROWS, "case") + ".");
    }
    return new Picture(
        entry.study.title(),
        caption,
        progress.chart().get(),
        "",
        List.of(),
        Optional.of(progress.table().get()));
  }

  /** Returns the picture of one case of the study at a caret. */
  Optional<Picture> picture(int offset, int index, BooleanSupplier cancelled) {
    Optional<Entry> entry = at(offset);
    Optional<StudyJob> job = entry.flatMap(found -> jobs.find(found.key));
    Optional<SolvedCase> solved = job.flatMap(found -> found.solve(index, cancelled));
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    PreparedStudy study = entry.orElseThrow().study;
    StudyProgress progress = job.flatMap(StudyJob::progress).orElseThrow();
    // The case may be of an earlier text, whose places no longer hold.
    List<Members> sorts =
        Targets.of(analysis)
            .structure(study.task())
            .map(analysis.structures()::get)
            .map(ResolvedStructure::members)
            .orElse(List.of());
    return Optional.of(
        new Picture(
            study.title() + ": " + progress.result().grid().label(index),
            solved.get().caption(),
            solved.get().picture().orElseGet(() -> new Scene(List.of(), List.of(), List.of(), "")),
            "",
            sorts,
            Optional.of(progress.table().get())));
  }

  private Optional<Entry> at(int offset) {
    return Pictures.elementAt(analysis, offset)
        .flatMap(
            element ->
                studies.values().stream()
                    .filter(entry -> entry.study.study().equals(element))
                    .findFirst());
  }
}
