package org.jbs.dsl.ide;

import org.jbs.dsl.internal.check.Place;

/** A stretch of text. */
public record Span(int offset, int length) {
  static Span of(Place place) {
    return new Span(place.offset(), place.length());
  }

  public int end() {
    return offset + length;
  }

  /** Tells whether a caret touches the stretch, at its end too. */
  public boolean touches(int caret) {
    return caret >= offset && caret <= end();
  }
}
