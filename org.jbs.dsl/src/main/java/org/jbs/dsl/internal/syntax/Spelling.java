package org.jbs.dsl.internal.syntax;

import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
  private static final int MOST_CANDIDATES = 20_000;
  private static final int LONGEST_WORD = 64;

  private Spelling() {}

  /** Returns the nearest candidate, if it is near enough to be a slip. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int least = Math.max(1, (word.length() + 1) / 3) + 1;
    String best = null;
    Iterator<String> all = candidates.iterator();
    for (int seen = 0; seen < MOST_CANDIDATES && all.hasNext(); seen++) {
      String candidate = all.next();
      if (Math.abs(candidate.length() - word.length()) < least && !candidate.equals(word)) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
