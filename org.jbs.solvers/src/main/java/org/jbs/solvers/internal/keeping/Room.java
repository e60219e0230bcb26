package org.jbs.solvers.internal.keeping;

/**
 * What an answer may use up.
 *
 * @param loss the worth of the members that it leaves out
 */
public record Room(int slots, double loss) {
  /** Returns so many slots, for answers that leave nobody out. */
  public static Room of(int slots) {
    return new Room(slots, 0);
  }
}
