package org.jbs.dsl.ui.picture;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.LabelSpace;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Viewport;

/** Draws shapes, leaving out those that are out of sight and labels that would cover others. */
final class ShapePainter {
  private static final double ARROW_HEAD = 6;

  /** The graphics libraries overflow on coordinates much beyond this. */
  private static final double FARTHEST_PIXEL = 2e6;

  private static final int OPAQUE = 255;
  private static final int OVERHANG = 20;

  private final GC gc;
  private final Palette palette;
  private final Viewport view;
  private final Point size;
  private final LabelSpace labels = new LabelSpace();

  ShapePainter(GC gc, Palette palette, Viewport view, Point size) {
    this.gc = gc;
    this.palette = palette;
    this.view = view;
    this.size = size;
    gc.setAntialias(SWT.ON);
  }

  void paint(Shape shape) {
    Form form = shape.form();
    if (form instanceof Form.Marker marker) {
      marker(shape, marker);
    } else if (form instanceof Form.Circle circle) {
      disk(shape, view.x(circle.x()), view.y(circle.y()), circle.radius() * view.scaleX());
    } else if (form instanceof Form.Segment segment) {
      segment(shape, segment);
    } else if (form instanceof Form.Box box) {
      box(
          shape,
          view.x(box.x()),
          view.y(box.y() + box.height()),
          view.x(box.x() + box.width()),
          view.y(box.y()));
    } else if (form instanceof Form.Label label) {
      label(shape, label);
    }
  }

  private void marker(Shape shape, Form.Marker marker) {
    double x = view.x(marker.x());
    double y = view.y(marker.y());
    double reach = marker.pixels();
    switch (marker.glyph()) {
      case DOT -> disk(shape, x, y, reach);
      case SQUARE -> box(shape, x - reach, y - reach, x + reach, y + reach);
      case TRIANGLE -> {
        if (isInSight(x, y, x, y)) {
          int[] corners =
              pixels(x, y - reach, x + reach, y + reach * 0.8, x - reach, y + reach * 0.8);
          fillAndOutline(shape, () -> gc.fillPolygon(corners), () -> gc.drawPolygon(corners));
        }
      }
    }
  }

  private void disk(Shape shape, double x, double y, double radius) {
    if (radius < FARTHEST_PIXEL && isInSight(x - radius, y - radius, x + radius, y + radius)) {
      int left = pixel(x - radius);
      int top = pixel(y - radius);
      int diameter = Math.max(1, pixel(2 * radius));
      fillAndOutline(
          shape,
          () -> gc.fillOval(left, top, diameter, diameter),
          () -> gc.drawOval(left, top, diameter, diameter));
    }
  }

  private void box(Shape shape, double left, double top, double right, double bottom) {
    if (isInSight(left, top, right, bottom)) {
      int x = pixel(Math.max(left, -OVERHANG));
      int y = pixel(Math.max(top, -OVERHANG));
      Rectangle box =
          new Rectangle(
              x,
              y,
              Math.max(1, pixel(Math.min(right, size.x + OVERHANG)) - x),
              Math.max(1, pixel(Math.min(bottom, size.y + OVERHANG)) - y));
      fillAndOutline(shape, () -> gc.fillRectangle(box), () -> gc.drawRectangle(box));
    }
  }

  private void segment(Shape shape, Form.Segment segment) {
    double x = view.x(segment.x());
    double y = view.y(segment.y());
    double dx = view.x(segment.toX()) - x;
    double dy = view.y(segment.toY()) - y;
    // Liang and Barsky's clipping: the part in sight runs from `enter` to `leave`.
    double enter =
        Math.max(0, Math.max(crossing(x, dx, size.x, true), crossing(y, dy, size.y, true)));
    double leave =
        Math.min(1, Math.min(crossing(x, dx, size.x, false), crossing(y, dy, size.y, false)));
    if (!(enter <= leave)) {
      return;
    }
    prepareOutline(shape);
    gc.drawPolyline(pixels(x + enter * dx, y + enter * dy, x + leave * dx, y + leave * dy));
    double length = Math.hypot(dx, dy);
    if (segment.arrow() && leave == 1 && length > ARROW_HEAD) {
      double tipX = x + dx;
      double tipY = y + dy;
      double backX = dx * (ARROW_HEAD + shape.stroke()) / length;
      double backY = dy * (ARROW_HEAD + shape.stroke()) / length;
      gc.setBackground(palette.colour(shape.ink()));
      gc.fillPolygon(
          pixels(
              tipX,
              tipY,
              tipX - backX + backY * 0.4,
              tipY - backY - backX * 0.4,
              tipX - backX - backY * 0.4,
              tipY - backY + backX * 0.4));
    }
  }

  private static double crossing(double start, double delta, int extent, boolean entering) {
    double low = (-OVERHANG - start) / delta;
    double high = (extent + OVERHANG - start) / delta;
    return entering ? Math.min(low, high) : Math.max(low, high);
  }

  private void label(Shape shape, Form.Label label) {
    double x = view.x(label.x());
    double y = view.y(label.y());
    int reach = LabelSpace.width(label.text());
    if (!isInSight(x - reach, y, x + reach, y) || !labels.claim(label, x, y)) {
      return;
    }
    Point extent = gc.stringExtent(label.text());
    double left =
        switch (label.anchor()) {
          case START -> x;
          case MIDDLE -> x - extent.x / 2.0;
          case END -> x - extent.x;
        };
    gc.setAlpha(OPAQUE);
    gc.setForeground(palette.colour(shape.ink()));
    gc.drawString(label.text(), pixel(left), pixel(y - label.rise() - extent.y / 2.0), true);
  }

  private void fillAndOutline(Shape shape, Runnable fill, Runnable outline) {
    if (shape.fill() > 0) {
      gc.setAlpha(pixel(shape.fill() * OPAQUE));
      gc.setBackground(palette.colour(shape.ink()));
      fill.run();
    }
    if (shape.stroke() > 0) {
      prepareOutline(shape);
      outline.run();
    }
  }

  private void prepareOutline(Shape shape) {
    gc.setAlpha(OPAQUE);
    gc.setForeground(palette.colour(shape.ink()));
    LineAttributes line = new LineAttributes((float) shape.stroke());
    if (shape.dashed()) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {5, 4};
    }
    gc.setLineAttributes(line);
  }

  private boolean isInSight(double left, double top, double right, double bottom) {
    return right >= -OVERHANG
        && bottom >= -OVERHANG
        && left <= size.x + OVERHANG
        && top <= size.y + OVERHANG;
  }

  private static int[] pixels(double... coordinates) {
    int[] pixels = new int[coordinates.length];
    Arrays.setAll(pixels, index -> pixel(coordinates[index]));
    return pixels;
  }

  private static int pixel(double coordinate) {
    return (int) Math.round(coordinate);
  }
}
