package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.List;

/** A subtree together with the place of its root within its level. */
record Branch(Subtree tree, long at) {
  int level() {
    return tree.level;
  }

  /** Returns the codes in this branch, from left to right, with their places in the whole tree. */
  List<Branch> codes() {
    List<Branch> codes = new ArrayList<>(tree.codes);
    collectCodes(tree, at, codes);
    return codes;
  }

  private static void collectCodes(Subtree node, long place, List<Branch> codes) {
    if (node.isCode()) {
      codes.add(new Branch(node, place));
    } else if (!node.isFree()) {
      collectCodes(node.left(), 2 * place, codes);
      collectCodes(node.right(), 2 * place + 1, codes);
    }
  }
}
