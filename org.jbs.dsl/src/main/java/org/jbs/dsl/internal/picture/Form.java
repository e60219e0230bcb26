package org.jbs.dsl.internal.picture;

/**
 * Geometry in a panel's own coordinates, with y upwards. Sizes in pixels do not grow with the zoom.
 */
public sealed interface Form {
  /** A symbol for a point. */
  enum Glyph {
    DOT,
    TRIANGLE,
    SQUARE
  }

  /** Which part of a label stands at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A symbol that reaches {@code pixels} from its centre. */
  record Marker(double x, double y, Glyph glyph, double pixels) implements Form {}

  /** Only for panels that keep their aspect. It may be cut off by the panel's edge. */
  record Circle(double x, double y, double radius) implements Form {}

  record Segment(double x, double y, double toX, double toY, boolean arrow) implements Form {}

  /** A box from its lower left corner. */
  record Box(double x, double y, double width, double height) implements Form {}

  /**
   * A line of text whose middle is {@code rise} pixels above y. Left out where it would cover an
   * earlier label.
   */
  record Label(double x, double y, String text, Anchor anchor, int rise) implements Form {}
}
