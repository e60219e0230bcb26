package org.jbs.dsl.ide;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Svg;
import org.jbs.dsl.internal.structures.spi.Members;

/**
 * What the Network view shows.
 *
 * @param member the one at the caret, or empty
 * @param sorts the members that the shapes stand for
 * @param cases those of a study, if this is its chart or one of them
 */
public record Picture(
    String title,
    List<String> caption,
    Scene scene,
    String member,
    List<Members> sorts,
    Optional<CaseTable> cases) {

  Picture(String title, List<String> caption, Scene scene, String member, List<Members> sorts) {
    this(title, caption, scene, member, sorts, Optional.empty());
  }

  /** Returns the overview, or one frame, as SVG. */
  public String svg(int frame) {
    return Svg.still(scene, frame, title, caption);
  }
}
