package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Places a code, then the codes it displaces, highest level first. A code takes a free node if
 * there is one, and else the next split node in an order that the caller gives. This always ends
 * well if the bandwidth suffices (Mihalak, Corollary 5.2).
 */
final class TopDown {
  private TopDown() {}

  /** Orders by the number of codes, leftmost first among equals. */
  static List<Branch> fewestCodes(List<Branch> nodes) {
    return nodes.stream().sorted(Comparator.comparingInt(node -> node.tree().codes)).toList();
  }

  /** Returns the new code and the displaced ones at their new places, highest first. */
  static List<Branch> place(Subtree start, Subtree code, UnaryOperator<List<Branch>> order) {
    List<Branch> placed = new ArrayList<>();
    Subtree tree = start;
    List<Subtree> pending = new ArrayList<>(List.of(code));
    for (int level = code.level; !pending.isEmpty(); level--) {
      List<Subtree> lower = new ArrayList<>();
      Iterator<Branch> victims = Collections.emptyIterator();
      for (Subtree next : pending) {
        if (next.level < level) {
          lower.add(next);
          continue;
        }
        long at;
        if (tree.hasRoom(level)) {
          at = tree.smallestGap(level);
        } else {
          victims = victims.hasNext() ? victims : order.apply(tree.splitNodes(level)).iterator();
          Branch victim = victims.next();
          victim.codes().forEach(displaced -> lower.add(displaced.tree()));
          at = victim.at();
        }
        tree = tree.with(next, at);
        placed.add(new Branch(next, at));
      }
      pending = lower;
    }
    return placed;
  }
}
