package org.jbs.solvers.internal;

/** Citations of Mihalak's thesis, Optimization Problems in Communication Networks. */
public final class Thesis {
  private Thesis() {}

  /** Returns the source for a place such as "Theorem 5.12". */
  public static String cite(String place) {
    return "Mihalak, Optimization Problems in Communication Networks, " + place;
  }
}
