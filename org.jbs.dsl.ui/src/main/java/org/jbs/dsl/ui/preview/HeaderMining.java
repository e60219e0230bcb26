package org.jbs.dsl.ui.preview;

import java.util.Arrays;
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

/** A part of the line above a task: its result behind a strip of bars, or an action. */
final class HeaderMining extends LineHeaderCodeMining {
  private static final int WIDEST_STRIP = 96;
  private static final int WIDEST_BAR = 6;
  private static final int GAP = 6;

  private final Revision revision;
  private final int[] strip;

  HeaderMining(
      Position place,
      ICodeMiningProvider provider,
      Revision revision,
      String label,
      int[] strip,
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
    this.strip = strip;
    setLabel(label);
  }

  @Override
  public boolean isResolved() {
    return true;
  }

  @Override
  public Point draw(GC gc, StyledText text, Color colour, int x, int y) {
    Palette palette = Palette.on(text);
    int stripWidth = drawStrip(gc, palette, x, y, text.getLineHeight());
    Point size = gc.stringExtent(getLabel());
    Color separators = gc.getForeground();
    gc.setForeground(palette.colour(getAction() == null ? Ink.MUTED : Ink.ACCENT));
    boolean isOutOfDate = revision.isOver() && getAction() == null;
    gc.drawString(isOutOfDate ? "…" : getLabel(), x + stripWidth, y, true);
    gc.setForeground(separators);
    return new Point(stripWidth + size.x, size.y);
  }

  private int drawStrip(GC gc, Palette palette, int x, int y, int lineHeight) {
    int bars = Math.min(strip.length, WIDEST_STRIP);
    if (bars == 0) {
      return 0;
    }
    int step = Math.min(WIDEST_BAR, WIDEST_STRIP / bars);
    int tallest = Math.max(1, Arrays.stream(strip).max().orElseThrow());
    Color background = gc.getBackground();
    for (int bar = 0; bar < bars && !revision.isOver(); bar++) {
      int index = (int) ((long) bar * strip.length / bars);
      int height = (int) Math.max(1, (lineHeight - 5L) * strip[index] / tallest);
      gc.setBackground(palette.colour(Ink.series(index)));
      gc.fillRectangle(
          x + bar * step, y + lineHeight - 3 - height, step > 2 ? step - 1 : step, height);
    }
    gc.setBackground(background);
    return bars * step + GAP;
  }
}
