package org.jbs.solvers.internal.setcover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** The sets taken on the way to the states of a sweep, as a tree that shares common beginnings. */
public final class Decisions {
  /** The way that has taken nothing. */
  public static final int NONE = -1;

  private static final int LIMIT = 8_000_000;

  private final IntArrayList earlier = new IntArrayList();
  private final IntArrayList sets = new IntArrayList();

  /** Returns the way that goes on from another by taking a set. */
  public int take(int way, int set) {
    earlier.add(way);
    sets.add(set);
    return sets.size() - 1;
  }

  /** Tells whether the sweep has used the memory that it may. */
  public boolean isFull() {
    return sets.size() > LIMIT;
  }

  public int[] sets(int way) {
    return IntStream.iterate(way, at -> at != NONE, earlier::getInt).map(sets::getInt).toArray();
  }
}
