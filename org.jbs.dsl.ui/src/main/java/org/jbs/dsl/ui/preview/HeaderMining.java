package org.jbs.dsl.ui.preview;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.picture.Palette;
import org.jspecify.annotations.Nullable;

/** A part of the line above a task or study: its result behind a small chart, or an action. */
final class HeaderMining extends LineHeaderCodeMining {

  private final Revision revision;
  private final SmallChart chart;

  HeaderMining(
      Position place,
      ICodeMiningProvider provider,
      Revision revision,
      String label,
      SmallChart chart,
      @Nullable Runnable action)
      throws BadLocationException {
    super(
        place,
        provider,
        action == null
            ? null
            : click -> {
              if (!revision.isOver()) {
                action.run();
              }
            });
    this.revision = revision;
    this.chart = chart;
    setLabel(label);
  }

  @Override
  public boolean isResolved() {
    return true;
  }

  @Override
  public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
    Palette palette = Palette.on(text);
    if (!revision.isOver()) {
      chart.draw(gc, palette, x, y, text.getLineHeight());
    }
    Point size = gc.stringExtent(getLabel());
    Color separators = gc.getForeground();
    gc.setForeground(palette.colour(getAction() == null ? Ink.MUTED : Ink.ACCENT));
    boolean isOutOfDate = revision.isOver() && getAction() == null;
    gc.drawString(isOutOfDate ? "…" : getLabel(), x + chart.width(), y, true);
    gc.setForeground(separators);
    return new Point(chart.width() + size.x, size.y);
  }
}
