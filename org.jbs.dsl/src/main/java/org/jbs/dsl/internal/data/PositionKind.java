package org.jbs.dsl.internal.data;

/** How positions are given. */
public enum PositionKind {
  LINE("on a line"),
  PLANE("in the plane"),
  /** Longitude as x and latitude as y, in degrees. */
  GLOBE("by latitude and longitude");

  private final String phrase;

  PositionKind(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }
}
