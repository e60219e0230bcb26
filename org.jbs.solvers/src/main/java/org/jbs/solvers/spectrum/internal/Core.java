package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of a band once the terminals that are sure to fit into a span are peeled off.
 *
 * <p>A terminal is sure to fit if its remaining neighbours cannot block all of its starts. First
 * fit puts the peeled ones back, the last first, without leaving that span.
 */
final class Core {
  private final Band whole;
  private final int[] kept;
  private final int[] peeled;
  private final Band band;

  Core(Band whole, long span) {
    this.whole = whole;
    long[] free = new long[whole.size()];
    IntArrayList removed = new IntArrayList();
    for (int terminal = 0; terminal < free.length; terminal++) {
      free[terminal] = span - whole.demand(terminal) + 1;
      for (int other : whole.neighbours(terminal)) {
        free[terminal] -= blocked(terminal, other);
      }
      if (free[terminal] > 0) {
        removed.add(terminal);
      }
    }
    for (int head = 0; head < removed.size(); head++) {
      int terminal = removed.getInt(head);
      for (int other : whole.neighbours(terminal)) {
        if (free[other] <= 0) {
          free[other] += blocked(terminal, other);
          if (free[other] > 0) {
            removed.add(other);
          }
        }
      }
    }
    peeled = IntArrays.reverse(removed.toIntArray());
    kept = IntStream.range(0, free.length).filter(terminal -> free[terminal] <= 0).toArray();
    band = whole.induced(kept);
  }

  private long blocked(int terminal, int other) {
    return whole.lag(terminal, other) + whole.lag(other, terminal) - 1;
  }

  Band band() {
    return band;
  }

  long[] restrict(long[] starts) {
    return Arrays.stream(kept).mapToLong(terminal -> starts[terminal]).toArray();
  }

  long[] extend(long[] coreStarts) {
    long[] starts = FirstFit.blank(whole);
    for (int place = 0; place < kept.length; place++) {
      starts[kept[place]] = coreStarts[place];
    }
    return FirstFit.complete(whole, peeled, starts, () -> false);
  }
}
