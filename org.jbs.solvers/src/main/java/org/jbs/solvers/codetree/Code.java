package org.jbs.solvers.codetree;

/**
 * A named code on a node of a code tree.
 *
 * @param level 0 for a leaf
 * @param at the node's place within its level, counted from 0
 */
public record Code(String name, int level, long at) {
  /** Returns the first of the leaves under this code. */
  public long firstLeaf() {
    return at << level;
  }

  /** Returns the number of leaves under this code. */
  public long bandwidth() {
    return 1L << level;
  }

  /** Tells whether one path from the root to a leaf passes both codes. */
  public boolean sharesPathWith(Code other) {
    int top = Math.max(level, other.level);
    return at >> (top - level) == other.at >> (top - other.level);
  }
}
