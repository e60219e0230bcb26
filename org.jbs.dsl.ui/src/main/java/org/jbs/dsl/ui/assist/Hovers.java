package org.jbs.dsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.swt.widgets.Display;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.text.ModelEditor;
import org.jspecify.annotations.Nullable;

/** The problems at the pointer, and below them what the language has to say of the word there. */
public final class Hovers
    implements ITextHover, ITextHoverExtension, ITextHoverExtension2, IInformationProvider {
  private final ModelEditor editor;

  public Hovers(ModelEditor editor) {
    this.editor = editor;
  }

  static boolean covers(Diagnostic diagnostic, int offset) {
    return offset >= diagnostic.offset() && offset <= diagnostic.offset() + diagnostic.length();
  }

  /** The word at the offset: the hover stays while the pointer is on it. */
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    int start = offset;
    int end = offset;
    try {
      while (start > 0 && Character.isJavaIdentifierPart(document.getChar(start - 1))) {
        start--;
      }
      while (end < document.getLength() && Character.isJavaIdentifierPart(document.getChar(end))) {
        end++;
      }
    } catch (BadLocationException e) {
      return new Region(offset, 0);
    }
    return new Region(start, end - start);
  }

  /** The viewer calls this on a thread of its own, except for the Show Tooltip command. */
  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    Revision revision = editor.revision();
    Optional<Document> analysis =
        Display.getCurrent() == null ? revision.await() : revision.analysis();
    List<String> parts = new ArrayList<>();
    for (Diagnostic diagnostic : revision.diagnostics()) {
      if (covers(diagnostic, region.getOffset())) {
        parts.add(
            "**"
                + diagnostic.severity().word()
                + ":** "
                + Markdown.escape(diagnostic.message())
                + diagnostic.fixes().stream()
                    .map(fix -> "\n- Quick Fix: " + Markdown.escape(fix.title()))
                    .collect(Collectors.joining()));
      }
    }
    analysis
        .flatMap(ready -> ready.hover(region.getOffset()))
        .ifPresent(hover -> parts.add(hover.markdown()));
    return parts.isEmpty() ? null : String.join("\n\n", parts);
  }

  @SuppressWarnings("deprecation") // The interface still requires it.
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @SuppressWarnings("deprecation") // The interface still requires it.
  @Override
  public @Nullable String getInformation(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return Markdown::control;
  }
}
