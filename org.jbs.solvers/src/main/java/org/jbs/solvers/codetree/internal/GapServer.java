package org.jbs.solvers.codetree.internal;

import org.jbs.solvers.codetree.CodeTree;

/**
 * Keeps at most one gap on each level, and so the fewest blocked codes (Mihalak, Algorithm 2 and
 * Theorem 5.18). A request takes O(h) time and moves nothing; a release may move a quarter of the
 * tree.
 *
 * <p>Of two gaps on a level, the one whose sibling has more codes is filled. Gaps among the codes
 * in place at the start are merged at the first release, or when a request finds none large enough.
 */
final class GapServer implements Server {
  private Subtree tree;

  GapServer(CodeTree start) {
    tree = Subtree.of(start);
  }

  @Override
  public void request(int call, int level, Placer placer) {
    while (!tree.hasRoom(level)) {
      mergeLowestGaps(placer);
    }
    long at = tree.smallestGap(level);
    tree = tree.with(Subtree.code(level, call), at);
    placer.place(call, at);
  }

  @Override
  public void release(int level, long at, Placer placer) {
    tree = tree.with(Subtree.free(level), at);
    while (tree.doubledGaps != 0) {
      mergeLowestGaps(placer);
    }
  }

  private void mergeLowestGaps(Placer placer) {
    int level = Long.numberOfTrailingZeros(tree.doubledGaps);
    Branch left = tree.find(level, tree.outermostGap(level, false) ^ 1);
    Branch right = tree.find(level, tree.outermostGap(level, true) ^ 1);
    boolean leftMoves = left.tree().codes < right.tree().codes;
    Branch source = leftMoves ? left : right;
    Branch moved = new Branch(source.tree(), (leftMoves ? right : left).at() ^ 1);
    tree = tree.with(moved.tree(), moved.at()).with(Subtree.free(level), source.at());
    moved.codes().forEach(code -> placer.place(code.tree().call, code.at()));
  }
}
