package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the heaviest round of a window under SINR, by a Russian doll search over users.
 *
 * <p>The best round among the last i needs of a sweep is found for growing i, and bounds what any
 * branch can still gain from there on. As interference adds up, no two branches meet in one state.
 */
final class AdditiveSearch {
  private final Window window;
  private final long[] weights;
  private final Budget budget;
  private final OpenRound round;
  private final int[] order;

  /** For a need: the most that a round of it and the needs after it can weigh. */
  private final long[] mostFrom;

  private final int[][] candidates;
  private final long[][] candidateOptions;
  private final List<int[]> records = new ArrayList<>();
  private long best;
  private long ceiling;

  private AdditiveSearch(Window window, long[] weights, Budget budget) {
    this.window = window;
    this.weights = weights;
    this.budget = budget;
    round = new OpenRound(window, budget);
    order =
        Arrays.stream(SweepOrder.of(window, weights, budget))
            .filter(need -> weights[need] > 0)
            .toArray();
    mostFrom = new long[window.size];
    candidates = new int[window.size + 1][];
    candidateOptions = new long[window.size + 1][];
  }

  static HeaviestRound find(Window window, long[] weights, long limit, Budget budget) {
    AdditiveSearch search = new AdditiveSearch(window, weights, budget);
    for (int first = search.order.length - 1; first >= 0 && search.best <= limit; first--) {
      search.openDoll(first);
    }
    boolean proven = search.best <= limit && !budget.isOver();
    return new HeaviestRound(search.best, proven, search.records);
  }

  private void openDoll(int first) {
    int root = order[first];
    ceiling = best + weights[root];
    round.shrinkTo(0);
    if (budget.spend(4L * order.length) && round.add(root)) {
      int depth = round.members();
      reserve(depth);
      int count = 0;
      for (int place = first + 1; place < order.length; place++) {
        candidates[depth][count] = order[place];
        candidateOptions[depth][count] = round.optionsToJoin(order[place]);
        count += candidateOptions[depth][count] == 0 ? 0 : 1;
      }
      extend(count, weights[root]);
    }
    mostFrom[root] = best;
  }

  private void extend(int count, long weight) {
    if (weight > best) {
      best = weight;
      records.add(round.toArray());
    }
    int depth = round.members();
    int[] needs = candidates[depth];
    long rest = 0;
    for (int place = 0; place < count; place++) {
      rest += weights[needs[place]];
    }
    for (int place = 0; place < count && best < ceiling; place++) {
      int need = needs[place];
      if (weight + Math.min(rest, mostFrom[need]) <= best
          || !budget.spend(8 + 2L * (count - place))) {
        return;
      }
      rest -= weights[need];
      if (round.add(need, candidateOptions[depth][place])) {
        extend(filter(depth, place + 1, count), weight + weights[need]);
        round.shrinkTo(depth);
      }
    }
  }

  /** Keeps the candidates that still fit now that the member at this depth has joined. */
  private int filter(int depth, int from, int to) {
    reserve(depth + 1);
    int[] needs = candidates[depth];
    long[] options = candidateOptions[depth];
    int[] keptNeeds = candidates[depth + 1];
    long[] keptOptions = candidateOptions[depth + 1];
    long[] before = round.left(depth);
    long[] after = round.left(depth + 1);
    long[] sparing = window.sparing[round.member(depth)];
    long[] sparedBy = window.sparedBy[round.member(depth)];
    int kept = 0;
    for (int place = from; place < to; place++) {
      int need = needs[place];
      long left = options[place] & sparedBy[need];
      keptNeeds[kept] = need;
      keptOptions[kept] = left;
      kept += left != 0 && (after[depth] & sparing[need]) != 0 ? 1 : 0;
    }
    for (int member = 0; member < depth; member++) {
      if (after[member] != before[member]) {
        sparing = window.sparing[round.member(member)];
        int count = kept;
        kept = 0;
        for (int place = 0; place < count; place++) {
          int need = keptNeeds[place];
          keptNeeds[kept] = need;
          keptOptions[kept] = keptOptions[place];
          kept += (after[member] & sparing[need]) != 0 ? 1 : 0;
        }
      }
    }
    return kept;
  }

  private void reserve(int depth) {
    if (candidates[depth] == null) {
      candidates[depth] = new int[order.length];
      candidateOptions[depth] = new long[order.length];
    }
  }
}
