package org.jbs.solvers.codetree;

import java.util.List;
import org.jbs.solvers.Violation;
import org.jbs.solvers.codetree.internal.AssignmentChecker;

/**
 * A complete binary tree with the codes that are in place, no two on one path from the root to a
 * leaf.
 */
public record CodeTree(int height, List<Code> codes) {
  /** The greatest height, at which every position is still exact as a JSON number. */
  public static final int MAX_HEIGHT = 50;

  /**
   * Checks the tree.
   *
   * @throws IllegalArgumentException if a code is not in the tree, or two share a name or a path
   */
  public CodeTree {
    if (height < 0 || height > MAX_HEIGHT) {
      throw new IllegalArgumentException("the height " + height + " is not in 0.." + MAX_HEIGHT);
    }
    codes = List.copyOf(codes);
    List<Violation> faults = AssignmentChecker.check(height, codes);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException(faults.get(0).message());
    }
  }

  /** Returns the number of leaves that no code covers. */
  public long freeBandwidth() {
    return (1L << height) - codes.stream().mapToLong(Code::bandwidth).sum();
  }
}
