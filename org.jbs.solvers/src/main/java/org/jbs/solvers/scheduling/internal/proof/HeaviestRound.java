package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;

/**
 * Finds the heaviest round of a window exactly, by a Russian doll search over users.
 *
 * <p>The needs are swept along the window's longer axis. The best round among the last i of them is
 * found for growing i, and bounds what any branch can still gain from there on. As users block only
 * their neighbours, that bound errs only near the sweep line. Nothing branches on stations.
 */
final class HeaviestRound {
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

  private HeaviestRound(Window window, long[] weights, Budget budget) {
    this.window = window;
    this.weights = weights;
    this.budget = budget;
    round = new OpenRound(window, budget);
    order =
        sweepOrder(window, IntStream.range(0, window.size).filter(n -> weights[n] > 0).toArray());
    mostFrom = new long[window.size];
    candidates = new int[window.size + 1][];
    candidateOptions = new long[window.size + 1][];
  }

  /**
   * What the search found.
   *
   * @param weight that of the heaviest round found
   * @param proven whether no round is heavier
   * @param records the rounds that were the heaviest in their turn, the last the heaviest of all
   */
  record Result(long weight, boolean proven, List<int[]> records) {}

  /**
   * Searches until the heaviest round is known, one above the limit is found, or the budget is
   * over. Of the needs pinned to one round, only the leader may have a weight.
   */
  static Result find(Window window, long[] weights, long limit, Budget budget) {
    HeaviestRound search = new HeaviestRound(window, weights, budget);
    for (int first = search.order.length - 1; first >= 0 && search.best <= limit; first--) {
      search.openDoll(first);
    }
    boolean proven = search.best <= limit && !budget.isOver();
    return new Result(search.best, proven, search.records);
  }

  /** Puts the leaders of pinned rounds first, so that they are only ever the root of a search. */
  private static int[] sweepOrder(Window window, int[] needs) {
    Points users = window.network.users;
    double meanX =
        Arrays.stream(needs).mapToDouble(n -> users.x(window.user(n))).average().orElse(0);
    double meanY =
        Arrays.stream(needs).mapToDouble(n -> users.y(window.user(n))).average().orElse(0);
    double stretch = 0;
    double shear = 0;
    for (int need : needs) {
      double x = users.x(window.user(need)) - meanX;
      double y = users.y(window.user(need)) - meanY;
      stretch += x * x - y * y;
      shear += 2 * x * y;
    }
    double angle = StrictMath.atan2(shear, stretch) / 2;
    double[] along = new double[window.size];
    for (int need : needs) {
      int user = window.user(need);
      along[need] =
          window.needs.get(need).hasRound()
              ? Double.NEGATIVE_INFINITY
              : users.x(user) * StrictMath.cos(angle) + users.y(user) * StrictMath.sin(angle);
    }
    IntArrays.stableSort(needs, (a, b) -> Double.compare(along[a], along[b]));
    return needs;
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
