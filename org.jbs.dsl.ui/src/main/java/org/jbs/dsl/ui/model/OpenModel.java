package org.jbs.dsl.ui.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ui.Background;
import org.jbs.dsl.ui.Preferences;
import org.jbs.dsl.ui.resources.Encodings;
import org.jbs.dsl.ui.resources.Stamps;
import org.jspecify.annotations.Nullable;

/** Checks and previews a document after each edit. The editors of one file share it. */
public final class OpenModel {
  private final Path path;

  private final IDocument document;
  private final Problems problems;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicBoolean isAnnouncing = new AtomicBoolean();
  private final Job checking = Background.job("Checking a JBS model", monitor -> check());
  private final Job previewing = Background.job("Previewing a JBS model", monitor -> preview());
  private final IDocumentListener edits = new EditListener();
  private volatile Revision revision = new Revision();

  /** The other models whose text has changed since the present check began. */
  private final Set<Path> changedModels = ConcurrentHashMap.newKeySet();

  /** The text as importers last got it. */
  private volatile @Nullable String importedText;

  OpenModel(
      Path path, IDocument document, @Nullable IFile file, @Nullable IAnnotationModel annotations) {
    this.path = path;
    this.document = document;
    problems = new Problems(file, annotations, this::addBuilt);
    document.addDocumentListener(edits);
    checking.schedule();
  }

  public Path path() {
    return path;
  }

  /** The state of the text as it is now. */
  public Revision revision() {
    return revision;
  }

  /** The listener runs on the UI thread after an edit, a check or a better preview. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Searches on for a task in a job, which the user or the next edit can cancel. */
  public void solveLonger(String task) {
    Revision solved = revision;
    Duration limit =
        Duration.ofSeconds(Preferences.store().getInt(Preferences.SOLVE_LONGER_SECONDS));
    Job job =
        Background.visibleJob(
            "Solving " + task,
            monitor -> {
              monitor.beginTask("", IProgressMonitor.UNKNOWN);
              solved
                  .await()
                  .ifPresent(
                      analysis ->
                          analysis.solveLonger(
                              task,
                              limit,
                              () -> monitor.isCanceled() || solved.isOver(),
                              better -> monitor.subTask(better.label())));
            });
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              solved.runningSolves().remove(task);
              publish(solved);
            }));
    if (solved.runningSolves().putIfAbsent(task, job) == null) {
      job.schedule();
      announce();
    }
  }

  /** Runs a study in full in a job, which the user or an edit that changes the study can cancel. */
  public void runInFull(String study) {
    Revision asked = revision;
    Background.visibleJob(
            "Running " + study,
            monitor -> {
              monitor.beginTask("", IProgressMonitor.UNKNOWN);
              asked.await().ifPresent(analysis -> analysis.runInFull(study, monitor::isCanceled));
            })
        .schedule();
  }

  /** Adds what the builder found, if it built the text that is being edited. */
  private void addBuilt(String text, List<Diagnostic> diagnostics) {
    Revision current = revision;
    if (document.get().equals(text)) {
      current.setBuilt(diagnostics);
      publish(current);
    }
  }

  boolean isOf(IDocument edited) {
    return document.equals(edited);
  }

  boolean hasStaleFiles() {
    return revision
        .analysis()
        .filter(checked -> !new Stamps(checked.stamps()).areCurrent())
        .isPresent();
  }

  /** Says that importers now get another text for a model: it was opened, edited or closed. */
  void modelChanged(Path other) {
    changedModels.add(other);
    followImports();
  }

  /** Checks the text again, unless an edit or the editor's closing comes first. For any thread. */
  void checkAgain() {
    Revision outdated = revision;
    Background.toUi(
        () -> {
          if (!outdated.isOver()) {
            refresh();
          }
        });
  }

  /** Starts over, as after an edit. For the UI thread. */
  private void refresh() {
    revision.end();
    revision = new Revision();
    checking.schedule();
    announce();
  }

  void close() {
    document.removeDocumentListener(edits);
    revision.end();
    Background.job(
            "Closing a JBS model",
            monitor -> {
              Background.await(checking);
              if (OpenModels.find(path).isEmpty()) {
                OpenModels.workspace().close(path);
                OpenModels.tellOthers(path);
              }
              problems.close();
            })
        .schedule();
  }

  private void check() {
    Revision checked = revision;
    String text = document.get();
    if (checked.isOver() || checked.analysis().isPresent()) {
      return;
    }
    changedModels.clear();
    try {
      checked.setEncodingDoubt(Encodings.doubt(path, text));
      checked.setAnalysis(OpenModels.workspace().analyse(path, text, checked::isOver));
    } finally {
      checked.abandon();
    }
    // Checking an importer again leaves its text as it is, so a cycle of imports comes to rest.
    if (!text.equals(importedText)) {
      importedText = text;
      OpenModels.tellOthers(path);
    }
    followImports();
    publish(checked);
    previewing.schedule();
  }

  /** Models are checked side by side, so a check may end on an import's older text. */
  private void followImports() {
    if (revision
        .analysis()
        .filter(checked -> !Collections.disjoint(checked.dependencies(), changedModels))
        .isPresent()) {
      checkAgain();
    }
  }

  private void preview() {
    Revision previewed = revision;
    Optional<Document> analysis = previewed.analysis();
    if (analysis.isEmpty() || previewed.isPreviewed()) {
      return;
    }
    try {
      previewed.setOutline(analysis.get().outline());
      announce();
      if (Preferences.store().getBoolean(Preferences.PREVIEWS)
          || Preferences.store().getBoolean(Preferences.HINTS)) {
        analysis
            .get()
            .preview(
                previewed::isOver,
                previews -> {
                  previewed.setOutline(analysis.get().outline());
                  previewed.setPreviews(previews);
                  publish(previewed);
                });
      }
    } finally {
      previewed.setPreviewed();
      announce();
    }
  }

  private void publish(Revision changed) {
    if (!changed.isOver()) {
      problems.show(this::revision);
      announce();
    }
  }

  private void announce() {
    if (!isAnnouncing.getAndSet(true)) {
      Background.toUi(
          () -> {
            isAnnouncing.set(false);
            listeners.forEach(Runnable::run);
          });
    }
  }

  private final class EditListener implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      revision.end();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      refresh();
    }
  }
}
