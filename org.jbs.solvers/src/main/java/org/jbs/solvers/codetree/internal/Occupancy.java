package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;

/** A tree that is filled code by code, for checks and generators. */
public final class Occupancy {
  private final List<Code> codes = new ArrayList<>();
  private Subtree tree;
  private long free;

  public Occupancy(int height) {
    tree = Subtree.free(height);
    free = 1L << height;
  }

  public int height() {
    return tree.level;
  }

  public int size() {
    return codes.size();
  }

  public long freeBandwidth() {
    return free;
  }

  /** Returns a code that lies on a path with this node. */
  public Optional<Code> obstacle(int level, long at) {
    Subtree node = tree.find(level, at).tree();
    while (node.isSplit()) {
      node = node.left().isFree() ? node.right() : node.left();
    }
    return node.isCode() ? Optional.of(codes.get(node.call)) : Optional.empty();
  }

  /** Adds a code that has no obstacle. */
  public void add(Code code) {
    tree = tree.with(Subtree.code(code.level(), codes.size()), code.at());
    codes.add(code);
    free -= code.bandwidth();
  }

  /** Returns the free place of a level that is nearest to a given one, the left of two. */
  public OptionalLong nearestFree(int level, long at) {
    return tree.hasRoom(level)
        ? OptionalLong.of(nearest(tree, 0, level, at))
        : OptionalLong.empty();
  }

  private static long nearest(Subtree node, long place, int level, long at) {
    long first = place << (node.level - level);
    long last = first + (1L << (node.level - level)) - 1;
    if (node.isFree()) {
      return Math.max(first, Math.min(last, at));
    }
    boolean useLeft = node.left().hasRoom(level) && (at <= last || !node.right().hasRoom(level));
    boolean useRight = node.right().hasRoom(level) && (at >= first || !useLeft);
    long left = useLeft ? nearest(node.left(), 2 * place, level, at) : -1;
    long right = useRight ? nearest(node.right(), 2 * place + 1, level, at) : -1;
    return !useRight || (useLeft && Math.abs(at - left) <= Math.abs(at - right)) ? left : right;
  }

  public CodeTree toTree() {
    return new CodeTree(tree.level, codes);
  }
}
