package org.jbs.solvers.scheduling.internal.proof;

/**
 * Remembers a number for sets of arcs, which it tells apart by fingerprints of 128 bits. It grows
 * to 48 MB and then forgets the entry that is in the way.
 */
final class StateCache {
  static final long ABSENT = -1;

  private static final int MOST_ENTRIES = 1 << 21;
  private static final int STRIDE = 3;

  private long[] table = new long[STRIDE << 8];
  private int mask = (1 << 8) - 1;
  private int stored;

  /** Writes the fingerprint of a set, whose words before the given one count as empty. */
  static void fingerprint(long[] arcs, int firstWord, long[] print) {
    long high = 0x243F6A8885A308D3L * (firstWord + 1);
    long low = 0x13198A2E03707344L + high;
    for (int word = firstWord; word < arcs.length; word++) {
      high = fold(high ^ arcs[word], 0x9E3779B97F4A7C15L);
      low = fold(low + arcs[word], 0xD6E8FEB86659FD93L);
    }
    print[0] = high | 1;
    print[1] = low;
  }

  long get(long high, long low) {
    int slot = slot(low);
    return table[slot] == high && table[slot + 1] == low ? table[slot + 2] : ABSENT;
  }

  void put(long high, long low, long value) {
    if (mask + 1 < MOST_ENTRIES && ++stored > mask / 2) {
      long[] old = table;
      mask = 2 * mask + 1;
      table = new long[2 * old.length];
      for (int slot = 0; slot < old.length; slot += STRIDE) {
        if (old[slot] != 0) {
          System.arraycopy(old, slot, table, slot(old[slot + 1]), STRIDE);
        }
      }
    }
    int slot = slot(low);
    table[slot] = high;
    table[slot + 1] = low;
    table[slot + 2] = value;
  }

  private int slot(long low) {
    return STRIDE * ((int) low & mask);
  }

  private static long fold(long value, long factor) {
    return Math.multiplyHigh(value, factor) ^ (value * factor);
  }
}
