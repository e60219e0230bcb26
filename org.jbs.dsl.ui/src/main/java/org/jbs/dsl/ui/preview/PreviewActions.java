package org.jbs.dsl.ui.preview;

import java.util.List;
import java.util.function.Consumer;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.picture.NetworkView;
import org.jbs.dsl.ui.text.ModelEditor;

/** What can be done with a task's preview, by a click or by a command. */
public record PreviewActions(ModelEditor editor, Revision revision, Preview preview) {
  /** Acts on the task at the caret, or on the only one. */
  public static void atCaret(ModelEditor editor, Consumer<PreviewActions> action) {
    Revision revision = editor.revision();
    List<Preview> previews = revision.previews();
    int caret = editor.caret();
    previews.stream()
        .filter(
            preview ->
                previews.size() == 1
                    || (caret >= preview.span().offset()
                        && caret <= preview.span().offset() + preview.span().length()))
        .findFirst()
        .ifPresentOrElse(
            preview -> action.accept(new PreviewActions(editor, revision, preview)),
            () -> editor.refuse("There is no task with a preview at the caret."));
  }

  public void solveLonger() {
    if (preview.canImprove()) {
      editor.model().solveLonger(preview.task());
    } else {
      editor.refuse("A longer search cannot improve on this.");
    }
  }

  public void writeSolution() {
    if (preview.hasAnswer()) {
      revision.ask(analysis -> analysis.writeSolution(preview), editor::apply);
    } else {
      editor.refuse("There is no answer to write.");
    }
  }

  void show() {
    editor.selectAndReveal(preview.span().offset(), 0);
    NetworkView.open(editor);
  }
}
