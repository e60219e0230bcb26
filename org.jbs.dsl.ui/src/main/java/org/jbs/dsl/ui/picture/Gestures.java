package org.jbs.dsl.ui.picture;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jbs.dsl.internal.picture.Shape;
import org.jspecify.annotations.Nullable;

/**
 * The mouse and keys on a panel: the wheel zooms, a drag pans, a click selects, a rest explains.
 */
final class Gestures {
  static final double ZOOM_STEP = 1.3;
  private static final int KEY_STEP = 40;
  private static final int CLICK_SLACK = 3;

  private final PanelCanvas canvas;
  private final Consumer<String> onPick;
  private @Nullable Point grip;
  private boolean isDragging;

  private Gestures(PanelCanvas canvas, Consumer<String> onPick) {
    this.canvas = canvas;
    this.onPick = onPick;
  }

  /** {@code onPick} hears the member clicked on, which is empty for the background. */
  static void install(PanelCanvas canvas, Consumer<String> onPick) {
    Gestures gestures = new Gestures(canvas, onPick);
    canvas.addListener(SWT.MouseDown, gestures::press);
    canvas.addListener(SWT.MouseMove, gestures::move);
    canvas.addListener(SWT.MouseUp, gestures::release);
    canvas.addListener(SWT.KeyDown, gestures::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.MouseDoubleClick, event -> canvas.fit());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> canvas.zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y));
    // A single ampersand would be taken for a mnemonic.
    canvas.addListener(
        SWT.MouseHover,
        event ->
            canvas.setToolTipText(
                canvas
                    .shapeAt(event.x, event.y)
                    .map(shape -> shape.tip().replace("&", "&&"))
                    .orElse(null)));
  }

  static void zoomAtCentre(PanelCanvas canvas, double factor) {
    canvas.zoom(factor, canvas.getSize().x / 2, canvas.getSize().y / 2);
  }

  private void press(Event event) {
    canvas.setFocus();
    grip = event.button == 1 ? new Point(event.x, event.y) : null;
    isDragging = false;
  }

  private void move(Event event) {
    if (grip != null
        && (isDragging || Math.hypot(event.x - grip.x, event.y - grip.y) > CLICK_SLACK)) {
      isDragging = true;
      canvas.pan(event.x - grip.x, event.y - grip.y);
      grip = new Point(event.x, event.y);
    }
  }

  private void release(Event event) {
    if (grip != null && !isDragging) {
      onPick.accept(canvas.shapeAt(event.x, event.y).map(Shape::member).orElse(""));
    }
    grip = null;
  }

  private void key(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoomAtCentre(canvas, ZOOM_STEP);
      case '-' -> zoomAtCentre(canvas, 1 / ZOOM_STEP);
      case '0' -> canvas.fit();
      case SWT.ARROW_LEFT -> canvas.pan(KEY_STEP, 0);
      case SWT.ARROW_RIGHT -> canvas.pan(-KEY_STEP, 0);
      case SWT.ARROW_UP -> canvas.pan(0, KEY_STEP);
      case SWT.ARROW_DOWN -> canvas.pan(0, -KEY_STEP);
      default -> {}
    }
  }
}
