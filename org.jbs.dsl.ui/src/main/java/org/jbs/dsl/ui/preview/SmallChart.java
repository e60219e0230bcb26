package org.jbs.dsl.ui.preview;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.jbs.dsl.ide.StudyPreview;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.ui.picture.Palette;

/**
 * Bars as high as a line of text, before a preview's label.
 *
 * @param room how many bars it has in the end
 */
record SmallChart(List<Bar> bars, int room) {
  static final SmallChart NONE = new SmallChart(List.of(), 0);

  private static final int WIDEST = 96;
  private static final int WIDEST_BAR = 6;
  private static final int GAP = 6;

  /** The share of the full height that a study's least value gets. */
  private static final double LEAST = 0.25;

  /** A bar with a height from 0 to 1. */
  record Bar(double height, Ink ink) {}

  /** Returns a bar for each part of an answer, or for as many as fit. */
  static SmallChart of(int[] strip) {
    int count = Math.min(strip.length, WIDEST);
    double tallest = Math.max(1, Arrays.stream(strip).max().orElse(1));
    return new SmallChart(
        IntStream.range(0, count)
            .map(bar -> (int) ((long) bar * strip.length / count))
            .mapToObj(index -> new Bar(strip[index] / tallest, Ink.series(index)))
            .toList(),
        count);
  }

  static SmallChart of(StudyPreview study) {
    return new SmallChart(
        study.marks().stream()
            .map(
                mark ->
                    mark.isMet()
                        ? new Bar(LEAST + (1 - LEAST) * mark.height(), Ink.ACCENT)
                        : new Bar(1, Ink.CLASH))
            .toList(),
        study.room());
  }

  int width() {
    return room == 0 ? 0 : room * step() + GAP;
  }

  void draw(GC gc, Palette palette, int x, int y, int lineHeight) {
    Color background = gc.getBackground();
    for (int index = 0; index < room; index++) {
      Bar bar = index < bars.size() ? bars.get(index) : new Bar(0, Ink.FAINT);
      int height = (int) Math.max(1, (lineHeight - 5) * bar.height);
      gc.setBackground(palette.colour(bar.ink));
      gc.fillRectangle(
          x + index * step(),
          y + lineHeight - 3 - height,
          step() > 2 ? step() - 1 : step(),
          height);
    }
    gc.setBackground(background);
  }

  private int step() {
    return Math.min(WIDEST_BAR, WIDEST / room);
  }
}
