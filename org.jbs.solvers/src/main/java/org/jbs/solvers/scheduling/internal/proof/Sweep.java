package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The options of some needs of a window, numbered in the order of a sweep, with their conflicts as
 * bit sets. An option here is called an arc, and a need is known by its position in the sweep.
 */
final class Sweep {
  final int[] needs;
  final int words;

  /** For a position, and one past the last: its first arc. */
  final int[] firstArc;

  final int[] positionOf;

  /** For an arc: the arcs of later positions that can share a round with it. */
  final long[][] compatible;

  /**
   * For a position: pairs of arcs of one later need, of which the second blocks no one from this
   * position on whom the first spares.
   */
  private final int[][] dominance;

  Sweep(Window window, int[] needs, Budget budget) {
    this.needs = needs;
    firstArc = new int[needs.length + 1];
    for (int position = 0; position < needs.length; position++) {
      firstArc[position + 1] = firstArc[position] + Long.bitCount(window.options(needs[position]));
    }
    int arcs = firstArc[needs.length];
    words = arcs / Long.SIZE + 2;
    positionOf = new int[arcs];
    compatible = new long[arcs][words];
    List<IntArrayList> pairs = Stream.generate(IntArrayList::new).limit(needs.length).toList();
    for (int position = 0; position < needs.length; position++) {
      Arrays.fill(positionOf, firstArc[position], firstArc[position + 1], position);
      findCompatible(window, position);
      findDominance(window, position, pairs);
    }
    dominance = pairs.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
    budget.spend(4L * arcs * needs.length);
  }

  static boolean holds(long[] arcs, int arc) {
    return (arcs[arc >> 6] >>> arc & 1) != 0;
  }

  void add(long[] arcs, int position) {
    for (int arc = firstArc[position]; arc < firstArc[position + 1]; arc++) {
      arcs[arc >> 6] |= 1L << arc;
    }
  }

  void remove(long[] arcs, int position) {
    for (int arc = firstArc[position]; arc < firstArc[position + 1]; arc++) {
      arcs[arc >> 6] &= ~(1L << arc);
    }
  }

  /** Drops the arcs that become needless as the sweep moves on, so that more states coincide. */
  int dropDominated(long[] arcs, int after, int position) {
    int work = 0;
    for (int passed = after + 1; passed <= position; passed++) {
      int[] pairs = dominance[passed];
      for (int pair = 0; pair < pairs.length; pair += 2) {
        int worse = pairs[pair];
        int better = pairs[pair + 1];
        arcs[worse >> 6] &= ~((arcs[better >> 6] >>> better & 1) << worse);
      }
      work += pairs.length / 2;
    }
    return work;
  }

  private void findCompatible(Window window, int position) {
    int need = needs[position];
    for (int later = position + 1; later < needs.length; later++) {
      long theirs = window.sparedBy[need][needs[later]];
      int first = firstArc[later];
      for (long own = window.sparing[need][needs[later]]; own != 0; own &= own - 1) {
        long[] arcs = compatible[firstArc[position] + Long.numberOfTrailingZeros(own)];
        arcs[first >> 6] |= theirs << first;
        arcs[(first >> 6) + 1] |= theirs >>> 1 >>> ~first;
      }
    }
  }

  private void findDominance(Window window, int position, List<IntArrayList> pairs) {
    int need = needs[position];
    int first = firstArc[position];
    for (int option = 0; first + option < firstArc[position + 1]; option++) {
      // The options that spare everyone whom this one spares, from the position on.
      long better = window.options(need) & ~(1L << option);
      for (int from = needs.length - 1; from >= -1 && better != 0; from--) {
        long sparing = from < 0 ? 0 : window.sparing[need][needs[from]];
        long ending = from < 0 || (sparing >>> option & 1) != 0 ? better & ~sparing : 0;
        better &= ~ending;
        for (; ending != 0 && from < position; ending &= ending - 1) {
          pairs.get(from + 1).add(first + option);
          pairs.get(from + 1).add(first + Long.numberOfTrailingZeros(ending));
        }
      }
    }
  }
}
