package org.jbs.dsl.ui.picture;

import java.util.Optional;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Viewport;

/** Finds the shape under the pointer, and marks the shapes of a selected member. */
final class Picking {
  private static final double REACH = 7;

  private Picking() {}

  /** The nearest shape that stands for something. A marker wins over lines and boxes around it. */
  static Optional<Shape> at(Panel panel, int frame, Viewport view, int x, int y) {
    Shape nearest = null;
    double least = REACH;
    for (Shape shape : panel.shapes()) {
      if (shape.showsIn(frame) && !(shape.member().isEmpty() && shape.tip().isEmpty())) {
        double distance = distance(shape.form(), view, x, y);
        if (distance <= least) {
          least = distance;
          nearest = shape;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** What to draw over a shape to show that it is selected. */
  static Shape halo(Shape shape) {
    if (shape.form() instanceof Form.Marker marker) {
      return Shape.marker(marker.x(), marker.y(), Form.Glyph.DOT, marker.pixels() + 6, Ink.ACCENT)
          .painted(0.2, 2);
    }
    if (shape.form() instanceof Form.Box box) {
      return Shape.box(box.x(), box.y(), box.width(), box.height(), Ink.TEXT).painted(0, 2);
    }
    return shape.painted(0, shape.stroke() + 1.5);
  }

  private static double distance(Form form, Viewport view, double x, double y) {
    if (form instanceof Form.Marker marker) {
      return Math.hypot(view.x(marker.x()) - x, view.y(marker.y()) - y)
          - marker.pixels()
          - REACH / 2;
    }
    if (form instanceof Form.Box box) {
      boolean inside =
          x >= view.x(box.x())
              && x <= view.x(box.x() + box.width())
              && y <= view.y(box.y())
              && y >= view.y(box.y() + box.height());
      return inside ? REACH : Double.POSITIVE_INFINITY;
    }
    if (form instanceof Form.Segment segment) {
      double fromX = view.x(segment.x()) - x;
      double fromY = view.y(segment.y()) - y;
      double dx = (segment.toX() - segment.x()) * view.scaleX();
      double dy = (segment.y() - segment.toY()) * view.scaleY();
      double along = Math.max(0, Math.min(1, -(fromX * dx + fromY * dy) / (dx * dx + dy * dy)));
      return Math.hypot(fromX + along * dx, fromY + along * dy) + REACH / 2;
    }
    return Double.POSITIVE_INFINITY;
  }
}
