package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * An order of the sets in which few elements are live at a time, so that a dynamic program can keep
 * them as the bits of one word. An element is live from its first set to its last.
 */
public final class Sweep {
  private static final int TRIES = 12;
  private static final int MOST_WAITING = 500;

  private final int[] order;
  private final long[] bits;
  private final long[] masks;
  private final long[] ending;
  private final int[][] starting;
  private double difficulty;

  private Sweep(SetSystem system) {
    order = new int[system.sets()];
    bits = new long[system.elements()];
    masks = new long[system.sets()];
    ending = new long[system.sets()];
    starting = new int[system.sets()][];
  }

  /**
   * Returns the narrowest of a few greedy orders; none if all are too wide, or the budget ends
   * first.
   */
  public static Optional<Sweep> of(SetSystem system, Budget budget) {
    SplittableRandom random = new SplittableRandom(1);
    Sweep best = null;
    int start = 0;
    for (int tries = 0; tries < TRIES && system.sets() > 0; tries++) {
      Sweep sweep = new Sweep(system);
      boolean fits = sweep.arrange(system, start, tries % 3 * 0.04, budget);
      if (fits && (best == null || sweep.difficulty < best.difficulty)) {
        best = sweep;
      }
      // Where one sweep ends is a good place for the next to start.
      start =
          fits && tries % 4 != 3 ? sweep.order[system.sets() - 1] : random.nextInt(system.sets());
    }
    return Optional.ofNullable(best);
  }

  /** Always goes on with the set that adds the fewest live elements, or that has waited long. */
  private boolean arrange(SetSystem system, int start, double impatience, Budget budget) {
    int[] setsLeft = IntStream.range(0, system.elements()).map(system.setsOf::size).toArray();
    boolean[] placed = new boolean[system.sets()];
    int[] waitingSince = new int[system.sets()];
    IndexSet waiting = new IndexSet(system.sets());
    waiting.add(start);
    long live = 0;
    for (int step = 0; step < order.length; step++) {
      int set = 0;
      while (waiting.size() == 0 && placed[set]) {
        set++;
      }
      if (waiting.size() > MOST_WAITING || !budget.lasts()) {
        return false;
      }
      double least = Double.POSITIVE_INFINITY;
      for (int index = 0; index < waiting.size(); index++) {
        int candidate = waiting.get(index);
        double score =
            widening(system, candidate, setsLeft) + (impatience + 1e-6) * waitingSince[candidate];
        budget.spend(2L * system.elementsOf.size(candidate));
        if (score < least) {
          least = score;
          set = candidate;
        }
      }
      order[step] = set;
      placed[set] = true;
      if (waiting.contains(set)) {
        waiting.remove(set);
      }
      starting[step] =
          Arrays.stream(system.elementsOf(set)).filter(element -> bits[element] == 0).toArray();
      for (int element : starting[step]) {
        if (live == -1) {
          return false;
        }
        bits[element] = Long.lowestOneBit(~live);
        live |= bits[element];
        for (int other : system.setsOf(element)) {
          if (!placed[other] && !waiting.contains(other)) {
            waiting.add(other);
            waitingSince[other] = step;
          }
        }
      }
      for (int element : system.elementsOf(set)) {
        masks[step] |= bits[element];
        ending[step] |= --setsLeft[element] == 0 ? bits[element] : 0;
      }
      live &= ~ending[step];
      difficulty += Math.scalb(1.0, Long.bitCount(live) / 2);
    }
    return true;
  }

  private double widening(SetSystem system, int set, int[] setsLeft) {
    double change = 0;
    for (int at = system.elementsOf.first[set]; at < system.elementsOf.first[set + 1]; at++) {
      int element = system.elementsOf.entries[at];
      change += (bits[element] == 0 ? 1 : 0) - 1.0 / setsLeft[element];
    }
    return change;
  }

  public int steps() {
    return order.length;
  }

  public int set(int step) {
    return order[step];
  }

  /** Returns an element's bit, which is its own while it is live. */
  public long bit(int element) {
    return bits[element];
  }

  /** Returns the bits of the elements of a step's set. */
  public long mask(int step) {
    return masks[step];
  }

  /** Returns the bits of the elements whose last set this is. */
  public long ending(int step) {
    return ending[step];
  }

  /** Returns the elements whose first set this is; the array must not be changed. */
  public int[] starting(int step) {
    return starting[step];
  }
}
