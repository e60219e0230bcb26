package org.jbs.solvers.scheduling.internal.line;

import java.util.ArrayList;
import java.util.List;

/** A set of small numbers with a predecessor search in logarithmic time: a tree of bit words. */
final class RankSet {
  private final long[][] levels;

  RankSet(int size) {
    List<long[]> words = new ArrayList<>();
    int count = size;
    do {
      count = (count >> 6) + 1;
      words.add(new long[count]);
    } while (count > 1);
    levels = words.toArray(long[][]::new);
  }

  void add(int rank) {
    int at = rank;
    for (long[] level : levels) {
      level[at >> 6] |= 1L << at;
      at >>= 6;
    }
  }

  void remove(int rank) {
    int at = rank;
    for (long[] level : levels) {
      level[at >> 6] &= ~(1L << at);
      at >>= 6;
      if (level[at] != 0) {
        return;
      }
    }
  }

  /** Returns the largest member below the rank, or -1. */
  int below(int rank) {
    int at = rank;
    for (int level = 0; level < levels.length; level++) {
      long lower = levels[level][at >> 6] & ((1L << at) - 1);
      if (lower != 0) {
        at = (at & ~63) + highest(lower);
        for (int down = level - 1; down >= 0; down--) {
          at = (at << 6) + highest(levels[down][at]);
        }
        return at;
      }
      at >>= 6;
    }
    return -1;
  }

  private static int highest(long word) {
    return 63 - Long.numberOfLeadingZeros(word);
  }
}
