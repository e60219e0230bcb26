package org.jbs.dsl.internal.picture;

import java.util.List;
import org.jbs.solvers.Points;

/**
 * A picture: panels from top to bottom, a legend, and frames for a slider.
 *
 * @param frames the names of the frames, such as "Round 1"; none for a still picture
 * @param note what the picture leaves out, or empty
 */
public record Scene(List<Panel> panels, List<String> frames, List<Key> legend, String note) {
  /** Past this many members a picture shows a part, and says so in its note. */
  public static final int MOST_DRAWN = 20_000;

  /** An entry of the legend. */
  public record Key(Form.Glyph glyph, Ink ink, String text) {}

  public Scene {
    panels = List.copyOf(panels);
    frames = List.copyOf(frames);
    legend = List.copyOf(legend);
  }

  /** Returns "Round 1", "Round 2" and so on. */
  public static List<String> numberedFrames(String noun, int count) {
    return Points.numbered(noun + " ", count);
  }
}
