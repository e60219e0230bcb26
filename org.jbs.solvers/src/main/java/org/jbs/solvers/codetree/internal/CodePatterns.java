package org.jbs.solvers.codetree.internal;

import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Supplier;
import org.jbs.solvers.codetree.Code;

/** Generators of codes in place. Each names its codes by the supplier and fills an empty tree. */
public final class CodePatterns {
  private final Occupancy tree;
  private final Supplier<String> names;

  public CodePatterns(Occupancy tree, Supplier<String> names) {
    this.tree = tree;
    this.names = names;
  }

  /**
   * Adds codes of random levels at random free places, until so many leaves are left or the tree
   * holds so many codes. This one also fills a tree that is not empty.
   */
  public void random(long leaveFree, int mostCodes, int lowest, int highest, long seed) {
    Random random = new Random(seed);
    int top = highest;
    while (top >= lowest && tree.size() < mostCodes) {
      int level = lowest + random.nextInt(top - lowest + 1);
      long wish = random.nextLong() & ((1L << (tree.height() - level)) - 1);
      OptionalLong at = tree.nearestFree(level, wish);
      if (at.isEmpty() || tree.freeBandwidth() - (1L << level) < leaveFree) {
        top = level - 1;
      } else {
        add(level, at.getAsLong());
      }
    }
  }

  /**
   * The tree of Theorem 5.6, case 2, for a height h = k + 3 of at least 5. A request of level h - 2
   * costs a top-down greedy 3 * 2^(k - 2) + 2, and the optimum 2^(k - 1) + 3.
   */
  public void greedyTrap() {
    int k = tree.height() - 3;
    long width = 1L << k;
    add(k, 0);
    add(k - 1, 2);
    leaves(2 * width, 2 * width + width / 2 - 1, 1);
    leaves(3 * width, 4 * width, 1);
    for (long block = 4; block < 8; block++) {
      leaves(block * width, (block + 1) * width, block % 2 == 0 ? 2 : 1);
    }
  }

  /**
   * The tight example for Theorem 5.12, for a height h = l + 3 of at least 5. A request of level l
   * costs the fewest-codes greedy 2 l + 1, and the optimum 4.
   */
  public void greedyChain() {
    int level = tree.height() - 3;
    long width = 1L << level;
    add(level - 1, 0);
    add(level - 1, 1);
    leaves(width, width + 3, 1);
    for (int block = 2; block < 8; block++) {
      long first = block * width;
      int pairLevel = level - block;
      if (pairLevel > 0) {
        add(pairLevel, first >> pairLevel);
        add(pairLevel, (first >> pairLevel) + 1);
        first += 2L << pairLevel;
      }
      leaves(first, (block + 1) * width - (block >= 5 ? 1 : 0), 1);
    }
  }

  private void leaves(long from, long to, int stride) {
    for (long at = from; at < to; at += stride) {
      add(0, at);
    }
  }

  private void add(int level, long at) {
    tree.add(new Code(names.get(), level, at));
  }
}
