package org.jbs.dsl.ui.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.ide.StudyPreview;
import org.jbs.dsl.ide.Symbol;
import org.jbs.dsl.ide.Waiting;
import org.jbs.dsl.ui.Background;
import org.jspecify.annotations.Nullable;

/** One state of a model's text, and what has been found out about it. The next edit ends it. */
public final class Revision {
  private final CompletableFuture<Document> analysis = new CompletableFuture<>();

  private final Map<String, Job> runningSolves = new ConcurrentHashMap<>();
  private volatile List<Preview> previews = List.of();
  private volatile @Nullable List<Symbol> outline;
  private volatile List<Diagnostic> built = List.of();
  private volatile Optional<Diagnostic> encodingDoubt = Optional.empty();
  private volatile boolean isPreviewed;
  private volatile boolean isOver;

  /** Whether the text has changed since. */
  public boolean isOver() {
    return isOver;
  }

  /** The analysis, if it is ready and still true. */
  public Optional<Document> analysis() {
    return analysis.isDone() ? await() : Optional.empty();
  }

  /** Waits for the analysis; empty if the text changes first. Never for the UI thread. */
  public Optional<Document> await() {
    try {
      return Optional.of(analysis.join()).filter(ready -> !isOver);
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  /**
   * Asks a question in a job, and gives the answer to the UI thread unless the text has changed.
   */
  public <T> void ask(Function<Document, T> question, Consumer<T> listener) {
    Background.job(
            "Asking JBS",
            monitor ->
                await()
                    .map(question)
                    .ifPresent(
                        answer ->
                            Background.toUi(
                                () -> {
                                  if (!isOver) {
                                    listener.accept(answer);
                                  }
                                })))
        .schedule();
  }

  /** The outline, which follows the analysis shortly. */
  public Optional<List<Symbol>> outline() {
    return Optional.ofNullable(outline).filter(ready -> !isOver);
  }

  /** The best answers so far. */
  public List<Preview> previews() {
    return previews;
  }

  /** The studies as far as they have come. */
  public List<StudyPreview> studies() {
    return analysis().map(Document::studies).orElse(List.of());
  }

  /** The tasks that wait for the answer of another. */
  public List<Waiting> waiting() {
    return analysis().map(Document::waiting).orElse(List.of());
  }

  /** Whether the search for previews has ended. */
  public boolean isPreviewed() {
    return isPreviewed;
  }

  /** The job that is solving a task for longer, if any. */
  public Optional<Job> runningSolve(String task) {
    return Optional.ofNullable(runningSolves.get(task));
  }

  /** What the checks found, and what previews and the builder have proven since. */
  public List<Diagnostic> diagnostics() {
    List<Diagnostic> all = new ArrayList<>(analysis().map(Document::diagnostics).orElse(List.of()));
    encodingDoubt.ifPresent(all::add);
    Set<String> known = new HashSet<>();
    all.forEach(checked -> known.add(checked.code() + checked.offset()));
    Stream.of(
            previews().stream().flatMap(preview -> preview.diagnostics().stream()),
            studies().stream().flatMap(study -> study.diagnostics().stream()),
            built.stream())
        .flatMap(Function.identity())
        .filter(proven -> known.add(proven.code() + proven.offset()))
        .forEachOrdered(all::add);
    return all;
  }

  void setAnalysis(Document result) {
    analysis.complete(result);
  }

  /** Releases those who wait for an analysis that will not come. */
  void abandon() {
    analysis.cancel(false);
  }

  void setOutline(List<Symbol> symbols) {
    outline = symbols;
  }

  void setPreviews(List<Preview> newPreviews) {
    previews = List.copyOf(newPreviews);
  }

  void setPreviewed() {
    isPreviewed = true;
  }

  void setEncodingDoubt(Optional<Diagnostic> warning) {
    encodingDoubt = warning;
  }

  void setBuilt(List<Diagnostic> diagnostics) {
    built = diagnostics;
  }

  Map<String, Job> runningSolves() {
    return runningSolves;
  }

  void end() {
    isOver = true;
    abandon();
  }
}
