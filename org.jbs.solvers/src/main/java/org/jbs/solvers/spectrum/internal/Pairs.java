package org.jbs.solvers.spectrum.internal;

import java.util.Arrays;

/** Numbers the interfering pairs of a band, for searches that keep something for each. */
final class Pairs {
  private final int[] firsts;
  private final int[] seconds;
  private final int[][] incident;

  Pairs(Band band) {
    firsts = new int[band.edgeCount()];
    seconds = new int[band.edgeCount()];
    incident = new int[band.size()][];
    Arrays.setAll(incident, terminal -> new int[band.neighbours(terminal).length]);
    int[] filled = new int[band.size()];
    int count = 0;
    // With ascending neighbour lists, each terminal meets its pairs in the order of its list.
    for (int terminal = 0; terminal < band.size(); terminal++) {
      for (int other : band.neighbours(terminal)) {
        if (terminal < other) {
          firsts[count] = terminal;
          seconds[count] = other;
          incident[terminal][filled[terminal]++] = count;
          incident[other][filled[other]++] = count++;
        }
      }
    }
  }

  int count() {
    return firsts.length;
  }

  /** Returns the terminal with the lower number. */
  int first(int pair) {
    return firsts[pair];
  }

  int second(int pair) {
    return seconds[pair];
  }

  /** Returns a terminal's pairs, in the order of its neighbours. */
  int[] of(int terminal) {
    return incident[terminal];
  }
}
