package org.jbs.dsl.ui.text;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ui.JbsPlugin;

/** Applies the language's text edits to a document. */
public final class Edits {
  private static final int MOST_SEPARATE_EDITS = 50;

  private Edits() {}

  /** The same edits as one edit of the Platform's. */
  public static MultiTextEdit combine(List<TextEdit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
    return all;
  }

  /** Applies the edits as one undo step, with the document's own line ends. For the UI thread. */
  public static void apply(ITextViewer viewer, List<TextEdit> edits) {
    IDocument document = viewer.getDocument();
    String lineEnd = TextUtilities.getDefaultLineDelimiter(document);
    List<TextEdit> adapted =
        edits.stream()
            .map(
                edit ->
                    new TextEdit(
                        edit.offset(), edit.length(), edit.text().replaceAll("\r?\n", lineEnd)))
            .toList();
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    target.beginCompoundChange();
    try {
      combine(bridge(document, adapted)).apply(document, MultiTextEdit.NONE);
    } catch (BadLocationException e) {
      JbsPlugin.log("Cannot change the text", e);
    } finally {
      target.endCompoundChange();
    }
  }

  /** Each edit costs a round of listeners, so very many are replaced by one that spans them all. */
  private static List<TextEdit> bridge(IDocument document, List<TextEdit> edits) {
    if (edits.size() <= MOST_SEPARATE_EDITS) {
      return edits;
    }
    String before = document.get();
    String after = TextEdit.apply(before, edits);
    int start = edits.stream().mapToInt(TextEdit::offset).min().orElseThrow();
    int end = edits.stream().mapToInt(edit -> edit.offset() + edit.length()).max().orElseThrow();
    return List.of(
        new TextEdit(
            start, end - start, after.substring(start, after.length() - (before.length() - end))));
  }
}
