package org.jbs.dsl.internal.picture;

import java.math.BigDecimal;
import java.util.Locale;

/** The SVG geometry of each form. */
final class SvgForms {
  private static final double HEAD = 6;

  private SvgForms() {}

  /** Appends the start of the form's element, up to its paint, and returns the element's name. */
  static String open(Form form, Viewport view, StringBuilder out) {
    if (form instanceof Form.Marker marker) {
      return marker(marker, view.x(marker.x()), view.y(marker.y()), out);
    }
    if (form instanceof Form.Circle circle) {
      return element(
          out,
          "circle",
          "cx cy r",
          view.x(circle.x()),
          view.y(circle.y()),
          circle.radius() * view.scaleX());
    }
    if (form instanceof Form.Box box) {
      return element(
          out,
          "rect",
          "x y width height",
          view.x(box.x()),
          view.y(box.y() + box.height()),
          box.width() * view.scaleX(),
          box.height() * view.scaleY());
    }
    if (form instanceof Form.Label label) {
      element(
          out,
          "text",
          "x y",
          view.x(label.x()) - (label.anchor() == Form.Anchor.END ? 5 : 0),
          view.y(label.y()) - label.rise() + LabelSpace.FONT * 0.35);
      out.append(" text-anchor=\"")
          .append(label.anchor().name().toLowerCase(Locale.ROOT))
          .append('"');
      return "text";
    }
    Form.Segment segment = (Form.Segment) form;
    double x = view.x(segment.toX());
    double y = view.y(segment.toY());
    double dx = x - view.x(segment.x());
    double dy = y - view.y(segment.y());
    String path = "M" + point(x - dx, y - dy) + "L" + point(x, y);
    double length = Math.sqrt(dx * dx + dy * dy);
    if (segment.arrow() && length > 0) {
      double alongX = dx * Math.min(1, HEAD / length);
      double alongY = dy * Math.min(1, HEAD / length);
      path +=
          "M"
              + point(x, y)
              + "L"
              + point(x - alongX + alongY * 0.4, y - alongY - alongX * 0.4)
              + "L"
              + point(x - alongX - alongY * 0.4, y - alongY + alongX * 0.4)
              + "Z";
    }
    return path(out, path);
  }

  static boolean hasArrowHead(Form form) {
    return form instanceof Form.Segment segment && segment.arrow();
  }

  private static String marker(Form.Marker marker, double x, double y, StringBuilder out) {
    double size = marker.pixels();
    String element =
        switch (marker.glyph()) {
          case DOT -> element(out, "circle", "cx cy r", x, y, size);
          case SQUARE ->
              element(out, "rect", "x y width height", x - size, y - size, 2 * size, 2 * size);
          case TRIANGLE ->
              path(
                  out,
                  "M"
                      + point(x, y - size)
                      + "L"
                      + point(x + size, y + size * 0.8)
                      + "L"
                      + point(x - size, y + size * 0.8)
                      + "Z");
        };
    out.append(" class=\"marker\"");
    return element;
  }

  private static String path(StringBuilder out, String path) {
    out.append("<path d=\"").append(path).append('"');
    return "path";
  }

  private static String element(
      StringBuilder out, String name, String attributes, double... values) {
    out.append('<').append(name);
    String[] keys = attributes.split(" ", -1);
    for (int index = 0; index < values.length; index++) {
      out.append(' ').append(keys[index]).append("=\"").append(number(values[index])).append('"');
    }
    return name;
  }

  private static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }
}
