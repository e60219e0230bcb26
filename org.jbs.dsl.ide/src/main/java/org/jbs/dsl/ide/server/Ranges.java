package org.jbs.dsl.ide.server;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ide.Location;
import org.jbs.dsl.ide.Span;
import org.jbs.dsl.internal.syntax.Lines;

/** Converts between offsets in a text and the protocol's positions. */
final class Ranges {
  private final Lines lines;

  Ranges(String text) {
    lines = new Lines(text);
  }

  Lines lines() {
    return lines;
  }

  int offset(Position position) {
    return (int)
        Math.min(
            lines.end(position.getLine()),
            (long) lines.start(position.getLine()) + position.getCharacter());
  }

  Position position(int offset) {
    int line = lines.lineOf(offset);
    return new Position(line, offset - lines.start(line));
  }

  Range range(int offset, int length) {
    return new Range(position(offset), position(offset + length));
  }

  Range range(Span span) {
    return range(span.offset(), span.length());
  }

  List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    return edits.stream()
        .map(
            edit ->
                new org.eclipse.lsp4j.TextEdit(range(edit.offset(), edit.length()), edit.text()))
        .toList();
  }

  /** Returns the range of a name in any file. */
  static Range range(Location location) {
    int line = location.line() - 1;
    return new Range(
        new Position(line, location.column() - 1),
        new Position(line, location.column() - 1 + location.span().length()));
  }
}
