package org.jbs.solvers.internal.setcover;

import java.util.Arrays;

/** Sets by a changing key, the least first; among equal keys, the lowest rank. */
final class SetHeap {
  private final int[] heap;
  private final int[] place;
  private final double[] keys;
  private final long[] ranks;
  private int size;

  /** The ranks are read as they stand, and must not change for a set in the heap. */
  SetHeap(long[] ranks) {
    this.ranks = ranks;
    heap = new int[ranks.length];
    place = new int[ranks.length];
    keys = new double[ranks.length];
    Arrays.fill(place, -1);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int least() {
    return heap[0];
  }

  double key(int set) {
    return keys[set];
  }

  void add(int set, double key) {
    place[set] = size++;
    update(set, key);
  }

  /** Changes a set's key, if the set is in the heap. */
  void update(int set, double key) {
    if (place[set] >= 0) {
      keys[set] = key;
      settle(set, place[set]);
    }
  }

  int removeLeast() {
    int least = heap[0];
    place[least] = -1;
    if (--size > 0) {
      settle(heap[size], 0);
    }
    return least;
  }

  private void settle(int set, int start) {
    int at = start;
    while (at > 0 && precedes(set, heap[(at - 1) / 2])) {
      put(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    for (int child = 2 * at + 1; at >= start && child < size; child = 2 * at + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], set)) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(set, at);
  }

  private void put(int set, int at) {
    heap[at] = set;
    place[set] = at;
  }

  private boolean precedes(int set, int other) {
    return keys[set] < keys[other] || (keys[set] == keys[other] && ranks[set] < ranks[other]);
  }
}
