package org.jbs.dsl.ui.preview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.jbs.dsl.ide.Hint;
import org.jbs.dsl.ide.Preview;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.picture.Palette;
import org.jspecify.annotations.Nullable;

/**
 * Paints what the answers say of the members at the ends of their lines. As code minings, a screen
 * full of these held the UI thread for some 400 ms, since each lays out the widget anew.
 */
final class HintPainter implements PaintListener {
  private static final int GAP_CHARACTERS = 3;

  private final ProjectionViewer viewer;
  private Map<Integer, String> byLine = Map.of();
  private @Nullable Revision revision;

  HintPainter(ProjectionViewer viewer) {
    this.viewer = viewer;
    viewer.getTextWidget().addPaintListener(this);
  }

  /** Several tasks may speak of one member, and several members share a line. */
  void show(Revision shown, IntPredicate isWanted) throws BadLocationException {
    Map<Integer, Map<String, List<String>>> lines = new HashMap<>();
    for (Preview preview : shown.previews()) {
      for (Hint hint : preview.hints()) {
        if (isWanted.test(hint.offset())) {
          lines
              .computeIfAbsent(
                  viewer.getDocument().getLineOfOffset(hint.offset()),
                  line -> new LinkedHashMap<>())
              .computeIfAbsent(preview.task(), task -> new ArrayList<>())
              .add(hint.text());
        }
      }
    }
    boolean namesTasks = lines.values().stream().anyMatch(byTask -> byTask.size() > 1);
    revision = shown;
    byLine = new TreeMap<>();
    lines.forEach(
        (line, byTask) ->
            byLine.put(
                line,
                byTask.entrySet().stream()
                    .map(
                        task ->
                            (namesTasks ? task.getKey() + ": " : "")
                                + String.join(" · ", task.getValue()))
                    .collect(Collectors.joining("   "))));
  }

  List<String> labels() {
    return List.copyOf(byLine.values());
  }

  @Override
  public void paintControl(PaintEvent event) {
    if (revision == null || revision.isOver() || byLine.isEmpty()) {
      return;
    }
    StyledText text = viewer.getTextWidget();
    GC gc = event.gc;
    gc.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.TEXT_FONT));
    gc.setForeground(Palette.on(text).colour(Ink.MUTED));
    int gap = GAP_CHARACTERS * gc.stringExtent(" ").x;
    int last = text.getLineIndex(event.y + event.height);
    for (int line = text.getLineIndex(event.y); line <= last; line++) {
      String label = byLine.get(viewer.widgetLine2ModelLine(line));
      if (label != null) {
        Point end =
            text.getLocationAtOffset(text.getOffsetAtLine(line) + text.getLine(line).length());
        gc.drawString(label, end.x + gap, end.y, true);
      }
    }
    gc.setFont(text.getFont());
  }
}
