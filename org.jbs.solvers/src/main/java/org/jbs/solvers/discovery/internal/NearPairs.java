package org.jbs.solvers.discovery.internal;

import java.util.Arrays;

/**
 * The pairs whose distances from every query so far differ by at most 1, so that they may be edges.
 * A bit matrix.
 */
public final class NearPairs {
  private final long[][] rows;
  private final int[] degrees;
  private final int words;
  private long arcs;
  private int liveRows;

  public NearPairs(int size) {
    words = (size + 63) / 64;
    long[] everyone = new long[words];
    for (int node = 0; node < size; node++) {
      everyone[node >> 6] |= 1L << node;
    }
    rows = new long[size][];
    for (int node = 0; node < size; node++) {
      rows[node] = everyone.clone();
      rows[node][node >> 6] ^= 1L << node;
    }
    degrees = new int[size];
    Arrays.fill(degrees, size - 1);
    arcs = (long) size * (size - 1);
    liveRows = size;
  }

  NearPairs(NearPairs original) {
    words = original.words;
    degrees = original.degrees.clone();
    arcs = original.arcs;
    liveRows = original.liveRows;
    rows = new long[degrees.length][];
    // An empty row never changes again.
    Arrays.setAll(
        rows, node -> degrees[node] == 0 ? original.rows[node] : original.rows[node].clone());
  }

  public long count() {
    return arcs / 2;
  }

  public int degree(int node) {
    return degrees[node];
  }

  public boolean contains(int node, int other) {
    return (rows[node][other >> 6] & 1L << other) != 0;
  }

  public int[] partners(int node) {
    int[] partners = new int[degrees[node]];
    for (int word = 0, count = 0; count < partners.length; word++) {
      for (long bits = rows[node][word]; bits != 0; bits &= bits - 1) {
        partners[count++] = 64 * word + Long.numberOfTrailingZeros(bits);
      }
    }
    return partners;
  }

  /** Removes a pair that is present. */
  public void remove(int node, int other) {
    rows[node][other >> 6] ^= 1L << other;
    rows[other][node >> 6] ^= 1L << node;
    degrees[node]--;
    degrees[other]--;
    arcs -= 2;
  }

  long stepWork() {
    return (long) liveRows * words / 2 + 2L * degrees.length;
  }

  /** Returns how many pairs a query with these distances would show to be non-edges. */
  long splitBy(char[] row) {
    long[][] bands = bands(row);
    long split = 0;
    for (int node = 0; node < rows.length; node++) {
      if (degrees[node] > 0) {
        long[] partners = rows[node];
        long[] band = bands[row[node]];
        int own = node >> 6;
        split += Long.bitCount(partners[own] & ~band[own] & ((1L << node) - 1));
        for (int word = 0; word < own; word++) {
          split += Long.bitCount(partners[word] & ~band[word]);
        }
      }
    }
    return split;
  }

  public void refine(char[] row) {
    long[][] bands = bands(row);
    arcs = 0;
    liveRows = 0;
    for (int node = 0; node < rows.length; node++) {
      if (degrees[node] > 0) {
        long[] partners = rows[node];
        long[] band = bands[row[node]];
        int degree = 0;
        for (int word = 0; word < words; word++) {
          partners[word] &= band[word];
          degree += Long.bitCount(partners[word]);
        }
        degrees[node] = degree;
        arcs += degree;
        liveRows += degree > 0 ? 1 : 0;
      }
    }
  }

  /** Returns for each layer the nodes in it and in the two beside it. */
  private long[][] bands(char[] row) {
    long[][] bands = new long[Hops.depth(row) + 2][words];
    for (int node = 0; node < row.length; node++) {
      if (degrees[node] > 0) {
        for (int layer = Math.max(0, row[node] - 1); layer <= row[node] + 1; layer++) {
          bands[layer][node >> 6] |= 1L << node;
        }
      }
    }
    return bands;
  }
}
