package org.jbs.dsl.ui.preview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.source.inlined.Positions;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Display;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.ide.StudyPreview;
import org.jbs.dsl.ide.Symbol;
import org.jbs.dsl.ui.Background;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.Preferences;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.picture.NetworkView;
import org.jbs.dsl.ui.text.ModelEditor;
import org.jbs.dsl.ui.text.NearbyText;
import org.jspecify.annotations.Nullable;

/**
 * Makes an editor's previews near the screen: code minings above each task, and a hint beside each
 * member.
 */
public final class PreviewSource {
  /** Replacing the minings costs more than a key may, so it waits for a pause in the typing. */
  private static final int QUIET_MILLISECONDS = 200;

  private final ModelEditor editor;
  private final ProjectionViewer viewer;
  private final NearbyText nearby;
  private final HintPainter hints;
  private volatile List<ICodeMining> minings = List.of();
  private final Runnable endOfPause = this::endPause;
  private @Nullable Revision shown;
  private @Nullable Revision latest;
  private boolean isTyping;

  /** The line above a task or study. */
  private record Header(String label, SmallChart chart, Map<String, Runnable> actions) {
    Header(String label) {
      this(label, SmallChart.NONE, Map.of());
    }
  }

  public PreviewSource(ModelEditor editor, ProjectionViewer viewer) {
    this.editor = editor;
    this.viewer = viewer;
    hints = new HintPainter(viewer);
    nearby = new NearbyText(viewer, () -> Background.toUi(this::update));
  }

  /** Follows the model. For the UI thread. */
  public void update() {
    if (viewer.getTextWidget() == null || viewer.getDocument() == null) {
      return;
    }
    Revision revision = editor.revision();
    if (latest != null && latest != revision) {
      if (latest == shown) {
        // Minings of an older text keep their lines, so that nothing jumps, but no longer show.
        viewer.getTextWidget().redraw();
      }
      isTyping = true;
      viewer.getTextWidget().getDisplay().timerExec(QUIET_MILLISECONDS, endOfPause);
    }
    latest = revision;
    boolean isAnswerComing =
        revision.previews().isEmpty() && revision.waiting().isEmpty() && !revision.isPreviewed();
    if (!isTyping && revision.outline().isPresent() && (shown == null || !isAnswerComing)) {
      shown = revision;
      viewer.updateCodeMinings();
      viewer.getTextWidget().redraw();
    }
  }

  private void endPause() {
    isTyping = false;
    update();
  }

  /** Whether the minings are of the text as it is now. */
  public boolean isCurrent() {
    return shown != null && !shown.isOver();
  }

  /** The hints that were made last. */
  public List<String> hints() {
    return hints.labels();
  }

  /** The minings that were made last. */
  public List<ICodeMining> minings() {
    return minings;
  }

  List<ICodeMining> minings(ICodeMiningProvider provider) {
    Revision revision = shown;
    if (revision == null || revision.isOver() || Display.getCurrent() == null) {
      return minings;
    }
    List<ICodeMining> made = new ArrayList<>();
    try {
      IRegion range = nearby.cover();
      if (Preferences.store().getBoolean(Preferences.PREVIEWS)) {
        addHeaders(revision, range, provider, made);
      }
      boolean hasHints = Preferences.store().getBoolean(Preferences.HINTS);
      hints.show(revision, offset -> hasHints && isNear(offset, range));
    } catch (BadLocationException e) {
      JbsPlugin.log("Cannot place a preview", e);
    }
    minings = made;
    return made;
  }

  private void addHeaders(
      Revision revision, IRegion range, ICodeMiningProvider provider, List<ICodeMining> made)
      throws BadLocationException {
    Map<String, Header> headers = new HashMap<>();
    revision.waiting().forEach(task -> headers.put(task.task(), new Header(task.label())));
    for (Preview preview : revision.previews()) {
      headers.put(
          preview.task(),
          new Header(
              preview.label(),
              SmallChart.of(preview.strip()),
              actions(new PreviewActions(editor, revision, preview))));
    }
    for (StudyPreview study : revision.studies()) {
      headers.put(
          study.study(), new Header(study.label(), SmallChart.of(study), actions(revision, study)));
    }
    for (Symbol symbol : revision.outline().orElse(List.of())) {
      if ((symbol.kind() != Symbol.Kind.TASK && symbol.kind() != Symbol.Kind.STUDY)
          || !isNear(symbol.span().offset(), range)) {
        continue;
      }
      IDocument document = viewer.getDocument();
      Position place =
          Positions.of(document.getLineOfOffset(symbol.span().offset()), document, true);
      Header header = headers.getOrDefault(symbol.name(), new Header(absence(revision, symbol)));
      made.add(new HeaderMining(place, provider, revision, header.label, header.chart, null));
      for (Map.Entry<String, Runnable> action : header.actions.entrySet()) {
        made.add(
            new HeaderMining(
                place, provider, revision, action.getKey(), SmallChart.NONE, action.getValue()));
      }
    }
  }

  /** Says why a task or study has no preview. */
  private static String absence(Revision revision, Symbol symbol) {
    boolean isComing =
        !revision.isPreviewed()
            || revision.analysis().filter(text -> text.canPreview(symbol.name())).isPresent();
    return isComing
        ? "…"
        : "no preview: this "
            + (symbol.kind() == Symbol.Kind.STUDY ? "study" : "task")
            + " or its input has an error";
  }

  private Map<String, Runnable> actions(Revision revision, StudyPreview study) {
    Map<String, Runnable> actions = new LinkedHashMap<>();
    if (study.canRunInFull()) {
      actions.put("Run in full", () -> editor.model().runInFull(study.study()));
    }
    if (study.isRunning()) {
      actions.put("Stop", () -> revision.analysis().ifPresent(text -> text.stop(study.study())));
    }
    actions.put(
        "Show",
        () -> {
          editor.selectAndReveal(study.span().offset(), 0);
          NetworkView.open(editor);
        });
    return actions;
  }

  private static Map<String, Runnable> actions(PreviewActions on) {
    Map<String, Runnable> actions = new LinkedHashMap<>();
    Optional<Job> running = on.revision().runningSolve(on.preview().task());
    if (running.isPresent()) {
      actions.put("Stop solving", running.get()::cancel);
    } else if (on.preview().canImprove()) {
      actions.put("Solve longer", on::solveLonger);
    }
    if (on.preview().hasAnswer()) {
      actions.put("Write solution", on::writeSolution);
    }
    actions.put("Show", on::show);
    return actions;
  }

  private boolean isNear(int offset, IRegion range) {
    return offset >= range.getOffset()
        && offset <= range.getOffset() + range.getLength()
        && viewer.modelOffset2WidgetOffset(offset) >= 0;
  }
}
