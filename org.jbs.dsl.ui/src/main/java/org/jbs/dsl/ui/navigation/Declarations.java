package org.jbs.dsl.ui.navigation;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.jbs.dsl.ide.Location;
import org.jbs.dsl.ide.Span;
import org.jbs.dsl.ui.text.ModelEditor;
import org.jspecify.annotations.Nullable;

/** Goes to a declaration or a named file, by key or by a click with Ctrl held. */
public final class Declarations implements IHyperlinkDetector {
  private final ModelEditor editor;

  public Declarations(ModelEditor editor) {
    this.editor = editor;
  }

  public void openAtCaret() {
    int caret = editor.caret();
    editor
        .revision()
        .ask(
            analysis -> analysis.declaration(caret),
            found ->
                found.ifPresentOrElse(
                    place -> Places.open(editor.getSite().getPage(), place, true),
                    () -> editor.refuse("There is no declared name at the caret.")));
  }

  /** Offers no link while a check is under way, rather than wait for it. */
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    int offset = region.getOffset();
    return editor
        .revision()
        .analysis()
        .flatMap(
            analysis ->
                analysis
                    .nameAt(offset)
                    .flatMap(
                        name ->
                            analysis
                                .declaration(offset)
                                .map(place -> new IHyperlink[] {new Jump(editor, name, place)})))
        .orElse(null);
  }

  private record Jump(ModelEditor editor, Span name, Location place) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(name.offset(), name.length());
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      Places.open(editor.getSite().getPage(), place, true);
    }
  }
}
