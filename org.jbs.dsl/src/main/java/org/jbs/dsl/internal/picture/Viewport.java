package org.jbs.dsl.internal.picture;

/** Maps a panel's coordinates to pixels, whose y grows downwards. */
public record Viewport(double scaleX, double scaleY, double shiftX, double shiftY) {
  private static final int PADDING = 26;

  /** Fits the panel into a box of pixels. */
  public static Viewport fit(Panel panel, double left, double top, double width, double height) {
    Form.Box bounds = panel.bounds();
    double innerWidth = Math.max(1, width - 2 * PADDING - panel.leftMargin());
    double scaleX = innerWidth / bounds.width();
    double scaleY = Math.max(1, height - 2 * PADDING) / bounds.height();
    if (panel.keepsAspect()) {
      scaleX = Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    return new Viewport(
        scaleX,
        scaleY,
        left
            + PADDING
            + panel.leftMargin()
            + innerWidth / 2
            - scaleX * (bounds.x() + bounds.width() / 2),
        top + height / 2 + scaleY * (bounds.y() + bounds.height() / 2));
  }

  public double x(double x) {
    return shiftX + scaleX * x;
  }

  public double y(double y) {
    return shiftY - scaleY * y;
  }

  /** Zooms about a pixel, which stays in place. */
  public Viewport zoomed(double factor, double pixelX, double pixelY) {
    return new Viewport(
        scaleX * factor,
        scaleY * factor,
        pixelX + (shiftX - pixelX) * factor,
        pixelY + (shiftY - pixelY) * factor);
  }

  public Viewport panned(double pixelsX, double pixelsY) {
    return new Viewport(scaleX, scaleY, shiftX + pixelsX, shiftY + pixelsY);
  }
}
