package org.jbs.dsl.ui.picture;

import java.util.Iterator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Viewport;

/** A panel drawn into an image, a few milliseconds at a time, so that the UI thread stays free. */
final class Rendering {
  private static final long SLICE_NANOS = 12_000_000;

  private final Image image;
  private final GC gc;
  private final Viewport view;
  private final Point size;
  private final ShapePainter painter;
  private final Iterator<Shape> remaining;
  private final int frame;

  Rendering(Control canvas, Palette palette, Panel panel, int frame, Viewport view) {
    this.view = view;
    this.frame = frame;
    size = canvas.getSize();
    remaining = panel.shapes().iterator();
    image = new Image(canvas.getDisplay(), size.x, size.y);
    gc = new GC(image);
    gc.setFont(canvas.getFont());
    gc.setBackground(palette.colour(Ink.GROUND));
    gc.fillRectangle(0, 0, size.x, size.y);
    painter = new ShapePainter(gc, palette, view, size);
  }

  /** Draws one slice, and tells whether the image is now complete. */
  boolean advance() {
    long deadline = System.nanoTime() + SLICE_NANOS;
    while (remaining.hasNext()) {
      Shape shape = remaining.next();
      if (shape.showsIn(frame)) {
        painter.paint(shape);
        if (System.nanoTime() - deadline > 0) {
          return false;
        }
      }
    }
    gc.dispose();
    return true;
  }

  /** Shows the complete image, moved and scaled to stand in for a newer viewport. */
  void show(GC screen, Viewport now) {
    double scaleX = now.scaleX() / view.scaleX();
    double scaleY = now.scaleY() / view.scaleY();
    double left = now.shiftX() - view.shiftX() * scaleX;
    double top = now.shiftY() - view.shiftY() * scaleY;
    if (now.equals(view)) {
      screen.drawImage(image, 0, 0);
    } else if (Math.max(scaleX, scaleY) < 16
        && Math.min(scaleX, scaleY) > 1.0 / 16
        && Math.abs(left) + Math.abs(top) < 1e5) {
      screen.setInterpolation(SWT.NONE);
      screen.drawImage(
          image,
          0,
          0,
          size.x,
          size.y,
          (int) left,
          (int) top,
          (int) (size.x * scaleX),
          (int) (size.y * scaleY));
    }
  }

  void dispose() {
    gc.dispose();
    image.dispose();
  }
}
