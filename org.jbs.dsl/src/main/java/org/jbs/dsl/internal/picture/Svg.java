package org.jbs.dsl.internal.picture;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes a scene as SVG on a light ground. */
public final class Svg {
  private static final int WIDTH = 900;
  private static final int MARGIN = 20;
  private static final int LINE = 18;
  private static final int CAPTION_CHARACTERS = 125;

  private final StringBuilder out = new StringBuilder();
  private final int frame;
  private final boolean allFrames;
  private int top = MARGIN;

  private Svg(int frame, boolean allFrames) {
    this.frame = frame;
    this.allFrames = allFrames;
  }

  /**
   * Returns a picture of one frame, or of {@link Shape#OVERVIEW}, under a title and lines of
   * caption.
   */
  public static String still(Scene scene, int frame, String title, List<String> caption) {
    return new Svg(frame, false).write(scene, title, caption);
  }

  /**
   * Returns a picture for a page's script. A shape that does not always show has {@code
   * data-frames="first last overview"}; each panel is an inner {@code svg} of class {@code panel},
   * and what must not grow with the zoom has the class {@code fixed}.
   */
  public static String withFrames(Scene scene) {
    return new Svg(Shape.OVERVIEW, true).write(scene, "", List.of());
  }

  private String write(Scene scene, String title, List<String> caption) {
    if (!title.isEmpty()) {
      top += LINE;
      text(MARGIN, top - 4, title, Ink.TEXT, " font-size=\"18\" font-weight=\"bold\"");
      top += 4;
    }
    caption.forEach(this::paragraph);
    scene.panels().forEach(this::panel);
    legend(scene.legend());
    paragraph(scene.note());
    int height = top + MARGIN;
    return String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" width=\"%d\" height=\"%d\" role=\"img\""
                + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%d\">\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n",
            WIDTH,
            height,
            WIDTH,
            height,
            LabelSpace.FONT,
            WIDTH,
            height)
        + out
        + "</svg>\n";
  }

  private void paragraph(String text) {
    String rest = text;
    while (!rest.isEmpty()) {
      int space = rest.lastIndexOf(' ', CAPTION_CHARACTERS);
      int end = rest.length() <= CAPTION_CHARACTERS || space <= 0 ? rest.length() : space;
      top += LINE;
      text(MARGIN, top - 3, rest.substring(0, end), Ink.MUTED, " font-size=\"13\"");
      rest = rest.substring(end).strip();
    }
  }

  private void panel(Panel panel) {
    top += 10;
    if (!panel.title().isEmpty()) {
      top += LINE;
      text(MARGIN, top - 6, panel.title(), Ink.TEXT, " font-size=\"13\" font-weight=\"bold\"");
    }
    int width = WIDTH - 2 * MARGIN;
    String box =
        String.format(
            Locale.ROOT,
            "x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"",
            MARGIN,
            top,
            width,
            panel.height());
    out.append("<svg class=\"panel\" ")
        .append(box)
        .append(" viewBox=\"0 0 ")
        .append(width)
        .append(' ')
        .append(panel.height())
        .append("\">\n");
    Viewport view = Viewport.fit(panel, 0, 0, width, panel.height());
    Map<List<Integer>, LabelSpace> spaces = new HashMap<>();
    for (Shape shape : panel.shapes()) {
      boolean shown = shape.showsIn(frame);
      // Labels that are hidden at first compete only with those of the same frames.
      List<Integer> frames = shown ? List.of() : List.of(shape.firstFrame(), shape.lastFrame());
      if ((shown || allFrames)
          && (!(shape.form() instanceof Form.Label label)
              || spaces
                  .computeIfAbsent(frames, key -> new LabelSpace())
                  .claim(label, view.x(label.x()), view.y(label.y())))) {
        shape(shape, view);
      }
    }
    out.append("</svg>\n<rect ")
        .append(box)
        .append(" fill=\"none\" stroke=\"")
        .append(colour(Ink.FAINT))
        .append("\"/>\n");
    top += panel.height();
  }

  private void legend(List<Scene.Key> keys) {
    int left = WIDTH;
    for (Scene.Key key : keys) {
      int width = LabelSpace.width(key.text()) + 28;
      if (left + width > WIDTH - MARGIN) {
        left = MARGIN;
        top += LINE;
      }
      shape(Shape.marker(left + 6, 4 - top, key.glyph(), 5, key.ink()), new Viewport(1, 1, 0, 0));
      text(left + 16, top, key.text(), Ink.TEXT, "");
      left += width;
    }
    top += keys.isEmpty() ? 0 : 4;
  }

  private void shape(Shape shape, Viewport view) {
    String element = SvgForms.open(shape.form(), view, out);
    out.append(" fill=\"")
        .append(
            shape.fill() > 0 || SvgForms.hasArrowHead(shape.form()) ? colour(shape.ink()) : "none")
        .append('"');
    if (shape.fill() > 0 && shape.fill() < 1) {
      out.append(" fill-opacity=\"").append(SvgForms.number(shape.fill())).append('"');
    }
    if (shape.stroke() > 0) {
      out.append(" stroke=\"")
          .append(colour(shape.ink()))
          .append("\" stroke-width=\"")
          .append(SvgForms.number(shape.stroke()))
          .append('"');
      out.append(shape.dashed() ? " stroke-dasharray=\"5 4\"" : "");
    }
    if (allFrames
        && (!shape.inOverview()
            || shape.firstFrame() > 0
            || shape.lastFrame() < Integer.MAX_VALUE)) {
      out.append(" data-frames=\"")
          .append(shape.firstFrame())
          .append(' ')
          .append(shape.lastFrame());
      out.append(shape.inOverview() ? " 1\"" : " 0\" display=\"none\"");
    }
    if (allFrames && (shape.form() instanceof Form.Marker || shape.form() instanceof Form.Label)) {
      out.append(" class=\"fixed\"");
    }
    out.append('>');
    if (shape.form() instanceof Form.Label label) {
      out.append(Markup.escape(label.text()));
    }
    if (!shape.tip().isEmpty()) {
      out.append("<title>").append(Markup.escape(shape.tip())).append("</title>");
    }
    out.append("</").append(element).append(">\n");
  }

  private void text(int x, int y, String text, Ink ink, String attributes) {
    out.append("<text x=\"")
        .append(x)
        .append("\" y=\"")
        .append(y)
        .append("\" fill=\"")
        .append(colour(ink))
        .append('"');
    out.append(attributes).append('>').append(Markup.escape(text)).append("</text>\n");
  }

  private static String colour(Ink ink) {
    return "#" + HexFormat.of().toHexDigits(ink.light(), 6);
  }
}
