package org.jbs.solvers.codetree.internal;

import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jspecify.annotations.Nullable;

/**
 * Keeps at most one gap on each level, and so the fewest blocked codes (Mihalak, Algorithm 2 and
 * Theorem 5.18). A request takes O(h) time and moves nothing; a release may move a quarter of the
 * tree.
 *
 * <p>Of two gaps on a level, the one whose sibling has more codes is filled. Gaps among the codes
 * in place at the start are merged at the first release, or when a request finds none large enough.
 * The tree is changed in place: copying a {@link Subtree}'s path at each event would cost more than
 * all the rest.
 */
final class GapServer implements Server {
  private final int height;
  private @Nullable Node root;

  /** A code, or a node with codes beneath it. A free node is null. */
  private static final class Node {
    private int call = -1;
    private int codes;

    /** The levels with a gap, and those with several, as bits. */
    private long gaps;

    private long doubledGaps;
    private @Nullable Node left;
    private @Nullable Node right;
  }

  GapServer(CodeTree start) {
    height = start.height();
    for (int call = 0; call < start.codes().size(); call++) {
      Code code = start.codes().get(call);
      assign(call, code.level(), code.at());
    }
  }

  @Override
  public void request(int call, int level, Placer placer) {
    while (gaps(root, height) >>> level == 0) {
      mergeLowestGaps(placer);
    }
    int rise = Long.numberOfTrailingZeros(gaps(root, height) >>> level);
    long at = outermostGap(level + rise, false) << rise;
    assign(call, level, at);
    placer.place(call, at);
  }

  @Override
  public void release(int level, long at, Placer placer) {
    root = put(root, height, null, level, at);
    while (doubledGaps(root) != 0) {
      mergeLowestGaps(placer);
    }
  }

  private void assign(int call, int level, long at) {
    Node code = new Node();
    code.call = call;
    code.codes = 1;
    root = put(root, height, code, level, at);
  }

  private void mergeLowestGaps(Placer placer) {
    int level = Long.numberOfTrailingZeros(doubledGaps(root));
    long left = outermostGap(level, false);
    long right = outermostGap(level, true);
    boolean fillRight = codes(find(level, left ^ 1)) < codes(find(level, right ^ 1));
    long from = (fillRight ? left : right) ^ 1;
    long to = fillRight ? right : left;
    Node moved = find(level, from);
    root = put(put(root, height, moved, level, to), height, null, level, from);
    report(moved, to, placer);
  }

  private static void report(@Nullable Node node, long at, Placer placer) {
    if (node != null && node.call >= 0) {
      placer.place(node.call, at);
    } else if (node != null) {
      report(node.left, 2 * at, placer);
      report(node.right, 2 * at + 1, placer);
    }
  }

  /** Returns the place of the leftmost or rightmost gap of a level that has one. */
  private long outermostGap(int level, boolean rightmost) {
    long at = 0;
    Node node = root;
    for (int below = height - 1; node != null; below--) {
      boolean turn =
          ((gaps(rightmost ? node.right : node.left, below) >> level & 1) == 1) == rightmost;
      node = turn ? node.right : node.left;
      at = 2 * at + (turn ? 1 : 0);
    }
    return at;
  }

  private @Nullable Node find(int level, long at) {
    Node node = root;
    for (int bit = height - level - 1; bit >= 0 && node != null; bit--) {
      node = (at >> bit & 1) == 1 ? node.right : node.left;
    }
    return node;
  }

  /** Puts a part at a place beneath a node, and returns what the node becomes. */
  private static @Nullable Node put(
      @Nullable Node before, int top, @Nullable Node part, int level, long at) {
    if (top == level) {
      return part;
    }
    Node node = before == null ? new Node() : before;
    if ((at >> (top - 1 - level) & 1) == 1) {
      node.right = put(node.right, top - 1, part, level, at);
    } else {
      node.left = put(node.left, top - 1, part, level, at);
    }
    long leftGaps = gaps(node.left, top - 1);
    long rightGaps = gaps(node.right, top - 1);
    node.codes = codes(node.left) + codes(node.right);
    node.gaps = leftGaps | rightGaps;
    node.doubledGaps = doubledGaps(node.left) | doubledGaps(node.right) | (leftGaps & rightGaps);
    return node.codes == 0 ? null : node;
  }

  private static int codes(@Nullable Node node) {
    return node == null ? 0 : node.codes;
  }

  private static long gaps(@Nullable Node node, int level) {
    return node == null ? 1L << level : node.gaps;
  }

  private static long doubledGaps(@Nullable Node node) {
    return node == null ? 0 : node.doubledGaps;
  }
}
