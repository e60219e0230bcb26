package org.jbs.dsl.ui.text;

import java.util.List;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.model.OpenModel;
import org.jbs.dsl.ui.model.Revision;

/** An editor of a model, as completion, navigation, previews and the Network view use it. */
public interface ModelEditor extends ITextEditor {
  /** The editor's id in {@code plugin.xml}. */
  String ID = JbsPlugin.ID + ".editor";

  OpenModel model();

  ProjectionViewer viewer();

  /** Applies edits as one undo step, if the file may be changed. */
  void apply(List<TextEdit> edits);

  /** Tells the user in the status line why nothing happened. */
  void refuse(String reason);

  /** The state of the text as it is now. */
  default Revision revision() {
    return model().revision();
  }

  /** Where the selection starts. */
  default int caret() {
    return viewer().getSelectedRange().x;
  }
}
