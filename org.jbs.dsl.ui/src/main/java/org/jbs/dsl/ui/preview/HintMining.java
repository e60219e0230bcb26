package org.jbs.dsl.ui.preview;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.picture.Palette;

/** What the answers say of the members on a line, at its end. */
final class HintMining extends LineEndCodeMining {
  private final Revision revision;

  HintMining(
      IDocument document, int line, ICodeMiningProvider provider, Revision revision, String label)
      throws BadLocationException {
    super(document, line, provider);
    this.revision = revision;
    setLabel(label);
  }

  @Override
  public boolean isResolved() {
    return true;
  }

  @Override
  public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
    gc.setForeground(Palette.on(text).colour(Ink.MUTED));
    if (revision.isOver()) {
      return new Point(0, 0);
    }
    // Newer Platforms leave no gap of their own.
    int gap = gc.stringExtent("  ").x;
    Point size = super.draw(gc, text, colour, x + gap, y);
    return new Point(gap + size.x, size.y);
  }
}
