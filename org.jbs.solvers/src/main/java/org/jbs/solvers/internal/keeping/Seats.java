package org.jbs.solvers.internal.keeping;

import java.util.Arrays;

/** For each item a slot, such as a round, and a way to be in it, such as a station. */
public final class Seats {
  /** In place of a slot: the item has none. */
  public static final int NONE = -1;

  /** In place of a slot: the item's member is left out of the answer. */
  public static final int OUT = -2;

  final int[] slots;
  final int[] ways;

  /** Starts with no item seated. */
  public Seats(int items) {
    slots = new int[items];
    ways = new int[items];
    Arrays.fill(slots, NONE);
  }

  public int size() {
    return slots.length;
  }

  public int slot(int item) {
    return slots[item];
  }

  public int way(int item) {
    return ways[item];
  }

  public void set(int item, int slot, int way) {
    slots[item] = slot;
    ways[item] = way;
  }

  /** Returns one more than the highest slot. */
  public int slotCount() {
    return Math.max(0, Arrays.stream(slots).max().orElse(NONE) + 1);
  }
}
