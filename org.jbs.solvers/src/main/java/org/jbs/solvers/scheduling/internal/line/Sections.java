package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Cuts the transmissions into sections of a few stations each, and finds who meets them. */
final class Sections {
  private static final int GAPS = 4;
  private static final int LEAST_TRANSMISSIONS = 48;

  private final UserArrows arrows;
  private final int[] starts;

  /** The last rank that any arrow up to a section blocks, and the first of any from it on. */
  private final int[] reachRight;

  private final int[] reachLeft;

  Sections(UserArrows arrows) {
    this.arrows = arrows;
    IntArrayList cuts = IntArrayList.of(0);
    int gaps = 0;
    for (int next = 1; next < arrows.size(); next++) {
      if (!arrows.shareStations(next - 1, next)
          && ++gaps >= GAPS
          && next - cuts.topInt() >= LEAST_TRANSMISSIONS) {
        cuts.add(next);
        gaps = 0;
      }
    }
    cuts.add(arrows.size());
    starts = cuts.toIntArray();
    int count = starts.length - 1;
    reachRight = new int[count];
    reachLeft = new int[count];
    for (int section = 0; section < count; section++) {
      int right = arrowsOf(section, section + 1).map(arrows::right).max().orElseThrow();
      reachRight[section] = section == 0 ? right : Math.max(right, reachRight[section - 1]);
    }
    for (int section = count - 1; section >= 0; section--) {
      int left = arrowsOf(section, section + 1).map(arrows::left).min().orElseThrow();
      reachLeft[section] = section == count - 1 ? left : Math.min(left, reachLeft[section + 1]);
    }
  }

  int count() {
    return starts.length - 1;
  }

  /** Returns a section's first transmission; for one past the last section, their number. */
  int start(int section) {
    return starts[section];
  }

  /** Returns the sections, those first where a selection has its largest cliques. */
  int[] fullestFirst(boolean[] fromRight) {
    Trapezoids form = arrows.form(fromRight);
    TrapezoidCliques cliques = new TrapezoidCliques(form, form.unitWeights());
    long[] load = new long[count()];
    Arrays.setAll(
        load,
        at -> cliques.load(cliques.peak(form.head[starts[at]], form.head[starts[at + 1] - 1] + 1)));
    int[] order = IntStream.range(0, count()).toArray();
    IntArrays.stableSort(order, (one, other) -> Long.compare(load[other], load[one]));
    return order;
  }

  /** Returns the selected arrows of settled sections that may conflict with a run of sections. */
  int[] neighbours(int from, int to, BitSet settled, boolean[] fromRight) {
    int firstHead = arrows.head(starts[from]);
    int lastHead = arrows.head(starts[to] - 1);
    int left = arrowsOf(from, to).map(arrows::left).min().orElseThrow();
    int right = arrowsOf(from, to).map(arrows::right).max().orElseThrow();
    int first = from;
    while (first > 0
        && (reachRight[first - 1] >= firstHead || arrows.head(starts[first] - 1) >= left)) {
      first--;
    }
    int last = to;
    while (last < count() && (reachLeft[last] <= lastHead || arrows.head(starts[last]) <= right)) {
      last++;
    }
    return IntStream.concat(IntStream.range(first, from), IntStream.range(to, last))
        .filter(settled::get)
        .flatMap(section -> IntStream.range(starts[section], starts[section + 1]))
        .map(transmission -> UserArrows.arrow(transmission, fromRight[transmission]))
        .filter(
            arrow ->
                arrow / 2 < starts[from]
                    ? arrows.right(arrow) >= firstHead || arrows.head(arrow / 2) >= left
                    : arrows.left(arrow) <= lastHead || arrows.head(arrow / 2) <= right)
        .toArray();
  }

  private IntStream arrowsOf(int from, int to) {
    return IntStream.range(2 * starts[from], 2 * starts[to]);
  }
}
