package org.jbs.solvers.scheduling.internal.search;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/**
 * Among how many nearest stations each user may choose. A few are enough for most; where stations
 * are scarce, the search gets stuck until its hard users may look further. For one thread.
 */
final class Choices {
  private static final int FIRST = 12;
  private static final int FIRST_IF_LARGE = 8;
  private static final int LARGE = 20_000;
  private static final int MOST = 64;

  private final Int2IntMap widened = new Int2IntOpenHashMap();

  private final int first;

  Choices(long requests) {
    first = requests > LARGE ? FIRST_IF_LARGE : FIRST;
  }

  int of(int user) {
    return widened.getOrDefault(user, first);
  }

  void widen(int[] users) {
    for (int user : users) {
      widened.put(user, Math.min(MOST, 2 * of(user)));
    }
  }
}
