package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jspecify.annotations.Nullable;

/**
 * An immutable code tree that stores only the paths to its codes. A change copies one path, so
 * searches share the rest.
 *
 * <p>A node is free, a code, or <i>split</i>: it has codes strictly beneath it. A <i>gap</i> is a
 * free node whose parent is not free.
 */
final class Subtree {
  private static final int NO_CALL = -1;
  private static final Subtree[] FREE =
      IntStream.rangeClosed(0, CodeTree.MAX_HEIGHT)
          .mapToObj(level -> new Subtree(level, NO_CALL, 0))
          .toArray(Subtree[]::new);

  final int level;
  final int call;
  final int codes;

  /** The first and the last time at which a code in here ends; known only offline. */
  final int firstEnd;

  final int lastEnd;

  /** The levels with a gap, as bits. */
  final long gaps;

  /** The nodes that are assigned, or above or beneath an assigned one. */
  final long blocked;

  private final @Nullable Subtree left;
  private final @Nullable Subtree right;

  private Subtree(int level, int call, int end) {
    boolean free = call == NO_CALL;
    this.level = level;
    this.call = call;
    codes = free ? 0 : 1;
    firstEnd = free ? Integer.MAX_VALUE : end;
    lastEnd = end;
    gaps = free ? 1L << level : 0;

    blocked = free ? 0 : (2L << level) - 1;
    left = null;
    right = null;
  }

  private Subtree(Subtree left, Subtree right) {
    level = left.level + 1;
    call = NO_CALL;
    codes = left.codes + right.codes;
    firstEnd = Math.min(left.firstEnd, right.firstEnd);
    lastEnd = Math.max(left.lastEnd, right.lastEnd);
    gaps = left.gaps | right.gaps;

    blocked = left.blocked + right.blocked + 1;
    this.left = left;
    this.right = right;
  }

  static Subtree free(int level) {
    return FREE[level];
  }

  static Subtree code(int level, int call) {
    return code(level, call, Integer.MAX_VALUE);
  }

  static Subtree code(int level, int call, int end) {
    return new Subtree(level, call, end);
  }

  /** Returns the tree whose calls are the codes' places in the list. */
  static Subtree of(CodeTree tree) {
    Subtree root = free(tree.height());
    for (int call = 0; call < tree.codes().size(); call++) {
      Code code = tree.codes().get(call);
      root = root.with(code(code.level(), call), code.at());
    }
    return root;
  }

  private static Subtree join(Subtree left, Subtree right) {
    return left.isFree() && right.isFree() ? free(left.level + 1) : new Subtree(left, right);
  }

  boolean isFree() {
    return codes == 0;
  }

  boolean isCode() {
    return call != NO_CALL;
  }

  boolean isSplit() {
    return left != null;
  }

  Subtree left() {
    return left == null ? free(level - 1) : left;
  }

  Subtree right() {
    return right == null ? free(level - 1) : right;
  }

  /** Tells whether a code of this level fits without a move. */
  boolean hasRoom(int wanted) {
    return gaps >>> wanted != 0;
  }

  /** Puts a subtree at a place of its level, dropping all codes on, beneath or above that node. */
  Subtree with(Subtree part, long at) {
    if (level == part.level) {
      return part;
    }
    return leadsRight(part.level, at)
        ? join(left(), right().with(part, at))
        : join(left().with(part, at), right());
  }

  /** Returns the node at a place, or else the code above it. */
  Branch find(int wanted, long at) {
    Subtree node = this;
    while (node.level > wanted && !node.isCode()) {
      node = node.leadsRight(wanted, at) ? node.right() : node.left();
    }
    return new Branch(node, at >> (node.level - wanted));
  }

  private boolean leadsRight(int wanted, long at) {
    return (at >> (level - 1 - wanted) & 1) == 1;
  }

  /** Returns the tree without the codes that have ended by this time. */
  Subtree after(int time) {
    if (firstEnd > time) {
      return this;
    }
    return lastEnd <= time ? free(level) : join(left().after(time), right().after(time));
  }

  /**
   * Returns a place for a code in a smallest gap that takes it. Among equal gaps it turns towards
   * the more blocked side, so that the emptier one may drain. There must be room.
   */
  long smallestGap(int wanted) {
    long gap = Long.lowestOneBit(gaps >>> wanted) << wanted;
    Subtree node = this;
    long at = 0;
    while (!node.isFree()) {
      Subtree first = node.left();
      Subtree second = node.right();
      boolean turn =
          (first.gaps & gap) == 0 || ((second.gaps & gap) != 0 && second.blocked > first.blocked);
      node = turn ? second : first;
      at = 2 * at + (turn ? 1 : 0);
    }
    return at << (node.level - wanted);
  }

  /** Returns the split nodes of a level, from left to right. */
  List<Branch> splitNodes(int wanted) {
    List<Branch> found = new ArrayList<>();
    collectSplit(wanted, 0, found);
    return found;
  }

  private void collectSplit(int wanted, long at, List<Branch> found) {
    if (isSplit() && level == wanted) {
      found.add(new Branch(this, at));
    } else if (isSplit()) {
      left().collectSplit(wanted, 2 * at, found);
      right().collectSplit(wanted, 2 * at + 1, found);
    }
  }

  /** Returns the number of codes on each level. */
  long[] codesByLevel() {
    long[] counts = new long[level + 1];
    countCodes(counts);
    return counts;
  }

  private void countCodes(long[] counts) {
    if (isCode()) {
      counts[level]++;
    } else if (isSplit()) {
      left().countCodes(counts);
      right().countCodes(counts);
    }
  }
}
