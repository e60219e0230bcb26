package org.jbs.solvers.scheduling.internal.search;

/**
 * For each round, the set of its requests' entries. The words of all rounds for one stretch of
 * entries lie side by side, as a step looks at a list in every round.
 */
final class Members {
  private static final int WORD_SHIFT = 6;

  private final long[] words;
  private final int rounds;
  private long skipped;

  Members(Neighbours lists, int rounds) {
    this.rounds = rounds;
    words = new long[((lists.entryRequests.length >> WORD_SHIFT) + 1) * rounds];
  }

  /** Returns how many empty words all scans so far have passed over. */
  long skipped() {
    return skipped;
  }

  void flip(int round, int entry) {
    words[(entry >> WORD_SHIFT) * rounds + round] ^= 1L << entry;
  }

  /**
   * Returns a round's first entry from this one on, or any from the end on if none is before it.
   */
  int next(int round, int entry, int end) {
    int stretch = entry >> WORD_SHIFT;
    long word = words[stretch * rounds + round] & (-1L << entry);
    while (word == 0) {
      if (++stretch << WORD_SHIFT >= end) {
        return end;
      }
      word = words[stretch * rounds + round];
      skipped++;
    }
    return (stretch << WORD_SHIFT) + Long.numberOfTrailingZeros(word);
  }
}
