package org.jbs.dsl.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ide.Token;
import org.jbs.dsl.ide.Tokens;
import org.jbs.dsl.ui.Background;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.text.NearbyText;
import org.jspecify.annotations.Nullable;

/**
 * Syntax and semantic colours. Both are worked out in jobs; the syntax does not wait for the
 * parser.
 */
final class Colouring implements IPresentationRepairer, IDocumentListener {
  private final SourceViewer viewer;
  private final NearbyText nearby;
  private final IPropertyChangeListener themeListener = event -> Background.toUi(this::repaint);
  private TokenLayer syntax = new TokenLayer(List.of());
  private TokenLayer names = new TokenLayer(List.of());
  private @Nullable IDocument document;
  private volatile @Nullable Request request;
  private final Job scanning = Background.job("Colouring a JBS model", monitor -> scan());

  private record Request(IDocument document, Revision revision) {}

  Colouring(SourceViewer viewer) {
    this.viewer = viewer;
    nearby = new NearbyText(viewer, this::repaint);
    IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
    themes.addPropertyChangeListener(themeListener);
    viewer
        .getTextWidget()
        .addDisposeListener(
            event -> {
              themes.removePropertyChangeListener(themeListener);
              setDocument(null);
            });
  }

  void update(Revision revision) {
    Request last = request;
    if (last == null || last.revision() != revision) {
      request = new Request(viewer.getDocument(), revision);
      scanning.schedule();
    }
  }

  void update(Revision revision, Document analysis) {
    revision.ask(same -> new TokenLayer(analysis.names()), layer -> replace(syntax, layer));
  }

  @Override
  public void setDocument(@Nullable IDocument newDocument) {
    if (document != null) {
      document.removeDocumentListener(this);
    }
    document = newDocument;
    if (document != null) {
      document.addDocumentListener(this);
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    int inserted = event.getText() == null ? 0 : event.getText().length();
    syntax.follow(event.getOffset(), event.getLength(), inserted);
    names.follow(event.getOffset(), event.getLength(), inserted);
    nearby.follow(event.getOffset(), event.getLength(), inserted);
  }

  @Override
  public void documentChanged(DocumentEvent event) {}

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    IRegion covered = nearby.covered();
    int start = Math.max(damage.getOffset(), covered.getOffset());
    int end =
        Math.min(
            damage.getOffset() + damage.getLength(), covered.getOffset() + covered.getLength());
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    Token.Kind[] kinds = kinds(start, Math.max(0, end - start));
    int from = 0;
    for (int to = 1; to <= kinds.length; to++) {
      if (to == kinds.length || kinds[to] != kinds[from]) {
        if (kinds[from] != null) {
          presentation.addStyleRange(style(kinds[from], start + from, to - from));
        }
        from = to;
      }
    }
  }

  private void scan() {
    Request scanned = Objects.requireNonNull(request);
    TokenLayer layer = new TokenLayer(Tokens.of(scanned.document().get()));
    Background.toUi(
        () -> {
          if (!scanned.revision().isOver()) {
            replace(layer, names);
          }
        });
  }

  /** Restyles only what differs: after most keys, nothing. */
  private void replace(TokenLayer newSyntax, TokenLayer newNames) {
    if (viewer.getTextWidget() == null) {
      return;
    }
    IRegion covered = nearby.covered();
    Token.Kind[] before = kinds(covered.getOffset(), covered.getLength());
    syntax = newSyntax;
    names = newNames;
    Token.Kind[] after = kinds(covered.getOffset(), covered.getLength());
    int first = Arrays.mismatch(before, after);
    if (first >= 0) {
      int last = after.length - 1;
      while (before[last] == after[last]) {
        last--;
      }
      viewer.invalidateTextPresentation(covered.getOffset() + first, last + 1 - first);
    }
    nearby.check();
  }

  private Token.Kind[] kinds(int offset, int length) {
    Token.Kind[] kinds = new Token.Kind[length];
    syntax.paint(offset, kinds);
    names.paint(offset, kinds);
    return kinds;
  }

  private void repaint() {
    if (viewer.getTextWidget() != null && viewer.getDocument() != null) {
      IRegion range = nearby.cover();
      viewer.invalidateTextPresentation(range.getOffset(), range.getLength());
    }
  }

  private static StyleRange style(Token.Kind kind, int offset, int length) {
    String key = JbsPlugin.ID + "." + kind.name().toLowerCase(Locale.ROOT);
    Color colour =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry().get(key);
    return new StyleRange(
        offset, length, colour, null, kind == Token.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL);
  }
}
