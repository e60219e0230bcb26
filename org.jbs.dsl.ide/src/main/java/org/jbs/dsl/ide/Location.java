package org.jbs.dsl.ide;

import java.nio.file.Path;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.syntax.Lines;

/**
 * A place in a file.
 *
 * @param line from 1
 * @param column from 1
 */
public record Location(Path file, Span span, int line, int column, String lineText) {
  static Location of(Place place) {
    Lines lines = place.resource().lines();
    int line = place.line();
    return new Location(
        place.resource().file(),
        Span.of(place),
        line,
        place.offset() - lines.start(line - 1) + 1,
        lines.text(line - 1));
  }
}
