package org.jbs.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.jbs.dsl.TextEdit;

/** Comments the selected lines out, or in again if all of them are comments. */
final class ToggleComment {
  static final String PREFIX = "//";

  private ToggleComment() {}

  static void run(JbsEditor editor) {
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    IDocument document = editor.viewer().getDocument();
    List<TextEdit> comments = new ArrayList<>();
    List<TextEdit> uncomments = new ArrayList<>();
    try {
      for (int line = selection.getStartLine(); line <= selection.getEndLine(); line++) {
        IRegion region = document.getLineInformation(line);
        String text = document.get(region.getOffset(), region.getLength());
        String code = text.stripLeading();
        int start = region.getOffset() + text.length() - code.length();
        if (!code.isEmpty()) {
          comments.add(new TextEdit(start, 0, PREFIX + " "));
        }
        if (code.startsWith(PREFIX)) {
          uncomments.add(
              new TextEdit(start, PREFIX.length() + (code.startsWith(PREFIX + " ") ? 1 : 0), ""));
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("The selection lies outside the text", e);
    }
    editor.apply(uncomments.size() == comments.size() ? uncomments : comments);
  }
}
