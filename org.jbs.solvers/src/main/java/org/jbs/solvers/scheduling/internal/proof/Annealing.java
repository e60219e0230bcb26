package org.jbs.solvers.scheduling.internal.proof;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Looks for heavy rounds of a window with disks and no pins to rounds, by simulated annealing. A
 * move adds a need and evicts those in its way. Stations stay open, as in {@link OpenRound}.
 */
final class Annealing implements RoundWalk {
  private static final int SWEEPS = 15;

  /** Temperatures, as parts of the mean weight of a member. */
  private static final double HOT = 0.2;

  private static final double COLD = 0.07;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1024).mapToDouble(at -> -StrictMath.log((at + 0.5) / 1024)).toArray();

  private final Window window;
  private final double[] weights;
  private final int[] weighted;
  private final SplittableRandom random;
  private final Budget budget;
  private final int[] members;
  private final long[] left;
  private final boolean[] inside;
  private final boolean[] evicted;
  private final int[] threatened;
  private int size;
  private double weight;
  private long work;

  Annealing(Window window, double[] weights, SplittableRandom random, Budget budget) {
    this.budget = budget;
    this.window = window;
    this.weights = weights;
    this.random = random;
    weighted = IntStream.range(0, window.size).filter(need -> weights[need] > 0).toArray();
    members = new int[window.size];
    left = new long[window.size];
    inside = new boolean[window.size];
    evicted = new boolean[window.size];
    threatened = new int[window.size];
  }

  /** Cools down, the more slowly the greater the effort. */
  @Override
  public int[] improve(int[] start, int effort) {
    Arrays.fill(inside, false);
    size = 0;
    weight = 0;
    for (int need : start) {
      if (weights[need] > 0) {
        offer(need, 0);
      }
    }
    double mean = Arrays.stream(weighted).mapToDouble(need -> weights[need]).average().orElse(0);
    int[] best = Arrays.copyOf(members, size);
    double most = weight;
    int sweeps = SWEEPS * effort;
    for (int sweep = 0; sweep < sweeps && budget.spend(1); sweep++) {
      double temperature = mean * (HOT + (COLD - HOT) * sweep / sweeps);
      for (int tried = 0; tried < weighted.length; tried++) {
        long bits = random.nextLong();
        int need = weighted[(int) (((bits >>> 32) * weighted.length) >>> 32)];
        if (!inside[need]
            && offer(need, weights[need] + temperature * EXPONENTIAL[(int) bits & 1023])
            && weight > most) {
          most = weight;
          best = Arrays.copyOf(members, size);
        }
      }
      budget.spend(work + (long) weighted.length * (12 + size));
      work = 0;
    }
    return best;
  }

  /** Adds the need if those who must leave for it weigh no more than this. */
  private boolean offer(int need, double bearable) {
    long[] sparedBy = window.sparedBy[need];
    long[] sparing = window.sparing[need];
    long all = window.options(need);
    long options = all;
    int count = 0;
    double slack = bearable;
    for (int place = 0; place < size; place++) {
      int member = members[place];
      evicted[place] = (left[place] & sparedBy[member]) == 0;
      if (evicted[place]) {
        slack -= weights[member];
        if (slack < 0) {
          return false;
        }
      } else if (sparing[member] != all) {
        options &= sparing[member];
        threatened[count++] = place;
      }
    }
    if (options == 0 && !clearOption(need, count, slack)) {
      return false;
    }
    enter(need);
    return true;
  }

  /** Evicts whom the need's cheapest option blocks, if they weigh no more than the slack. */
  private boolean clearOption(int need, int count, double slack) {
    long[] sparing = window.sparing[need];
    long cheapest = 0;
    double least = slack;
    long options = window.options(need);
    for (int at = 0; at < count; at++) {
      options &= weights[members[threatened[at]]] > slack ? sparing[members[threatened[at]]] : -1;
    }
    for (; options != 0; options &= options - 1) {
      long option = options & -options;
      double loss = 0;
      for (int at = 0; at < count && loss <= least; at++) {
        int member = members[threatened[at]];
        loss += (sparing[member] & option) == 0 ? weights[member] : 0;
      }
      if (loss <= least) {
        least = loss;
        cheapest = option;
      }
    }
    for (int at = 0; at < count && cheapest != 0; at++) {
      evicted[threatened[at]] = (sparing[members[threatened[at]]] & cheapest) == 0;
    }
    return cheapest != 0;
  }

  private void enter(int need) {
    int kept = 0;
    for (int place = 0; place < size; place++) {
      inside[members[place]] = !evicted[place];
      members[kept] = members[place];
      kept += evicted[place] ? 0 : 1;
    }
    members[kept] = need;
    inside[need] = true;
    size = kept + 1;
    weight = 0;
    for (int place = 0; place < size; place++) {
      long[] sparing = window.sparing[members[place]];
      long options = window.options(members[place]);
      for (int other = 0; other < size; other++) {
        options &= other == place ? -1 : sparing[members[other]];
      }
      left[place] = options;
      weight += weights[members[place]];
    }
    work += 16 + (long) size * size;
  }
}
