package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the heaviest round of a window with disks, by dynamic programming along a sweep.
 *
 * <p>A state is the set of arcs that are still possible ahead of the sweep. It depends only on the
 * few transmissions near the sweep line, so the work is exponential in the window's width, not its
 * area. States are visited depth first and remembered. As in a Russian doll search, the best round
 * from each position on is found first, from the last backwards, and cuts off hopeless states.
 */
final class SweepSearch {
  private final Sweep sweep;
  private final Budget budget;
  private final long[] weights;

  /** For a position: at least the weight of any round from there on. */
  private final long[] mostFrom;

  private final long[][] states;
  private final StateCache cache = new StateCache();
  private final long[] print = new long[2];
  private final List<int[]> records = new ArrayList<>();
  private long best;

  private SweepSearch(Sweep sweep, long[] weightsByNeed, Budget budget) {
    this.sweep = sweep;
    this.budget = budget;
    weights = Arrays.stream(sweep.needs).mapToLong(need -> weightsByNeed[need]).toArray();
    mostFrom = new long[weights.length];
    states = new long[weights.length + 2][sweep.words];
  }

  static HeaviestRound find(Window window, long[] weights, long limit, long spare, Budget budget) {
    long left = spare;
    Sweep sweep = new Sweep(window, SweepOrder.of(window, weights, budget), budget);
    SweepSearch search = new SweepSearch(sweep, weights, budget);
    long[] free = new long[sweep.words];
    int position = sweep.needs.length - 1;
    while (position >= 0 && search.best <= limit && !budget.isOver()) {
      int need = sweep.needs[position];
      if (window.needs.get(need).hasRound()) {
        int first = position - window.party[need].length + 1;
        search.openParty(free, first, position);
        position = first - 1;
      } else {
        sweep.add(free, position);
        search.openDoll(free, position);
        // All rounds above the limit hold this need, so lowering its weight mends them at once.
        long excess = search.best - limit;
        if (excess > 0 && excess * window.needs.get(need).count() <= left) {
          left -= excess * window.needs.get(need).count();
          weights[need] -= excess;
          search.weights[position] -= excess;
          search.best = limit;
          search.mostFrom[position] = limit;
        }
        position--;
      }
    }
    return new HeaviestRound(search.best, search.best <= limit && !budget.isOver(), search.records);
  }

  private void openDoll(long[] arcs, int position) {
    mostFrom[position] = best + weights[position];
    improve(arcs, 0);
    mostFrom[position] = best;
  }

  /**
   * A bonus for each member makes the heaviest round hold the whole party, which is known to fit.
   */
  private void openParty(long[] free, int first, int last) {
    long bonus = best + 1;
    long[] arcs = free.clone();
    for (int position = first; position <= last; position++) {
      weights[position] += bonus;
      mostFrom[position] = Long.MAX_VALUE;
      sweep.add(arcs, position);
    }
    improve(arcs, bonus * (last - first + 1));
  }

  private void improve(long[] arcs, long bonus) {
    System.arraycopy(arcs, 0, states[0], 0, arcs.length);
    long weight = heaviest(0, -1, best + bonus);
    if (weight > best + bonus && !budget.isOver()) {
      best = weight - bonus;
      records.add(trace(arcs.clone(), weight));
    }
  }

  /**
   * Returns the most that the state at this depth can gain if that is above the floor; else an
   * upper bound that is not. The state's arcs all lie after the given position.
   */
  private long heaviest(int depth, int after, long floor) {
    long[] arcs = states[depth];
    int word = sweep.firstArc[after + 1] >> 6;
    while (word < arcs.length && arcs[word] == 0) {
      word++;
    }
    if (word == arcs.length) {
      return 0;
    }
    int position = sweep.positionOf[Long.SIZE * word + Long.numberOfTrailingZeros(arcs[word])];
    long ceiling = mostFrom[position];
    if (ceiling <= floor || !budget.spend(50 + 4L * (arcs.length - word))) {
      return ceiling;
    }
    StateCache.fingerprint(arcs, word, print);
    long high = print[0];
    long low = print[1];
    long known = cache.get(high, low);
    if (known != StateCache.ABSENT) {
      ceiling = Math.min(ceiling, known >> 1);
      if ((known & 1) != 0 || ceiling <= floor) {
        return ceiling;
      }
    }
    long most = Math.min(ceiling, branch(depth, position, floor, ceiling));
    cache.put(high, low, most << 1 | (most > floor ? 1 : 0));
    return most;
  }

  private long branch(int depth, int position, long floor, long ceiling) {
    long[] arcs = states[depth];
    long[] next = states[depth + 1];
    int first = sweep.firstArc[position];
    long weight = weights[position];
    long most = 0;
    for (int arc = first; arc < sweep.firstArc[position + 1] && most < ceiling; arc++) {
      if (Sweep.holds(arcs, arc) && !isDominated(arcs, arc, position)) {
        long[] compatible = sweep.compatible[arc];
        for (int word = first >> 6; word < arcs.length; word++) {
          next[word] = arcs[word] & compatible[word];
        }
        most =
            Math.max(most, weight + heaviest(depth + 1, position, Math.max(floor, most) - weight));
      }
    }
    if (most < ceiling) {
      System.arraycopy(arcs, first >> 6, next, first >> 6, arcs.length - (first >> 6));
      sweep.remove(next, position);
      most = Math.max(most, heaviest(depth + 1, position, Math.max(floor, most)));
    }
    return most;
  }

  /** Tells whether another arc of the need leaves more of the state, or as much and comes first. */
  private boolean isDominated(long[] arcs, int arc, int position) {
    long[] own = sweep.compatible[arc];
    for (int rival = sweep.firstArc[position]; rival < sweep.firstArc[position + 1]; rival++) {
      if (rival != arc && Sweep.holds(arcs, rival)) {
        long[] theirs = sweep.compatible[rival];
        long lost = 0;
        long gained = 0;
        for (int word = arc >> 6; word < arcs.length && lost == 0; word++) {
          lost = arcs[word] & own[word] & ~theirs[word];
          gained |= arcs[word] & theirs[word] & ~own[word];
        }
        if (lost == 0 && (gained != 0 || rival < arc)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the needs of a round that gains this weight, the most there is, from these arcs. */
  private int[] trace(long[] arcs, long weight) {
    IntArrayList round = new IntArrayList();
    long left = weight;
    for (int arc = 0; arc < sweep.positionOf.length && left > 0; arc++) {
      if (Sweep.holds(arcs, arc)) {
        int position = sweep.positionOf[arc];
        long[] compatible = sweep.compatible[arc];
        long rest = left - weights[position];
        Arrays.setAll(states[0], word -> arcs[word] & compatible[word]);
        if (heaviest(0, -1, rest - 1) == rest) {
          Arrays.setAll(arcs, word -> arcs[word] & compatible[word]);
          round.add(sweep.needs[position]);
          left = rest;
        }
      }
    }
    return budget.isOver() ? new int[0] : round.toIntArray();
  }
}
