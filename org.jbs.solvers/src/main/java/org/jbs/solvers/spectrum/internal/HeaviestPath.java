package org.jbs.solvers.spectrum.internal;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.spectrum.PolytopeAnalysis.Range;

/**
 * Finds τ, the span that the worst order of the intervals needs.
 *
 * <p>An order needs as much as its heaviest chain, and every path is a chain of some order. So τ is
 * the weight of the heaviest path, demands and guards included: NP-hard, and found by branch and
 * bound in small components.
 */
final class HeaviestPath {
  /** A set of terminals and the last of them must fit one long. */
  private static final int MAX_EXACT = 58;

  private static final int MAX_REMEMBERED = 1_000_000;
  private static final int GREEDY_STARTS = 32;

  private final Band band;
  private final Budget budget;
  private final Long2LongOpenHashMap heaviestInto = new Long2LongOpenHashMap();
  private long[] neighbours = {};
  private long[] guarded = {};
  private long heaviest;

  private HeaviestPath(Band band, long floor, Budget budget) {
    this.band = band;
    this.heaviest = floor;
    this.budget = budget;
  }

  static Range weigh(Band band, Budget budget) {
    long atLeast = 0;
    long atMost = 0;
    for (int[] component : band.components()) {
      HeaviestPath search = new HeaviestPath(band.induced(component), atLeast, budget);
      atMost = Math.max(atMost, search.run());
      atLeast = search.heaviest;
    }
    return new Range(atLeast, atMost);
  }

  /** Returns a weight that no path exceeds. */
  private long run() {
    long ceiling = ceiling();
    int starts = Math.min(GREEDY_STARTS, band.size());
    for (int rank = 0;
        rank < starts && heaviest < ceiling && (rank == 0 || !budget.isSpent());
        rank++) {
      walk((int) ((long) rank * band.size() / starts));
    }
    if (heaviest >= ceiling || band.size() > MAX_EXACT) {
      return ceiling;
    }
    neighbours = new long[band.size()];
    guarded = new long[band.size()];
    for (int terminal = 0; terminal < band.size(); terminal++) {
      for (int other : band.neighbours(terminal)) {
        neighbours[terminal] |= 1L << other;
        guarded[terminal] |= band.gap(terminal, other) > 0 ? 1L << other : 0;
      }
    }
    for (int start = 0; start < band.size(); start++) {
      extend(start, (1L << band.size()) - 1 - (1L << start), band.demand(start));
    }
    return budget.isSpent() ? ceiling : heaviest;
  }

  /** A path has at most two guards beside each terminal, and at most two terminals of degree 1. */
  private long ceiling() {
    long demand = 0;
    long guardEnds = 0;
    LongArrayList leaves = new LongArrayList();
    for (int terminal : band.terminals()) {
      demand += band.demand(terminal);
      guardEnds +=
          Arrays.stream(band.neighbours(terminal))
              .filter(other -> band.gap(terminal, other) > 0)
              .limit(2)
              .count();
      if (band.neighbours(terminal).length == 1) {
        leaves.add(band.demand(terminal));
      }
    }
    int missed = Math.max(0, leaves.size() - 2);
    return demand
        - leaves.longStream().sorted().limit(missed).sum()
        + band.guard() * Math.min(guardEnds / 2, band.size() - missed - 1L);
  }

  /**
   * Walks to the neighbour with the fewest ways on, but not into a dead end while there is a
   * choice.
   */
  private void walk(int start) {
    int[] waysOn = IntStream.range(0, band.size()).map(band.graph()::degree).toArray();
    boolean[] visited = new boolean[band.size()];
    long weight = band.demand(start);
    for (int last = start; last >= 0; ) {
      visited[last] = true;
      int next = -1;
      long fewest = Long.MAX_VALUE;
      for (int other : band.neighbours(last)) {
        waysOn[other]--;
        long score =
            waysOn[other] == 0
                ? Integer.MAX_VALUE
                : 2L * waysOn[other] - Long.signum(band.gap(last, other));
        if (!visited[other] && score < fewest) {
          fewest = score;
          next = other;
        }
      }
      weight += next < 0 ? 0 : band.lag(next, last);
      last = next;
    }
    budget.spend(2 * band.graph().volume());
    heaviest = Math.max(heaviest, weight);
  }

  private void extend(int last, long unvisited, long weight) {
    heaviest = Math.max(heaviest, weight);
    long reachable = reachable(last, unvisited);
    long state = reachable << 6 | last;
    if (!budget.spend(30 + 4L * band.size())
        || weight + gainAtMost(last, reachable) <= heaviest
        || heaviestInto.get(state) >= weight) {
      return;
    }
    if (heaviestInto.size() < MAX_REMEMBERED) {
      heaviestInto.put(state, weight);
    }
    for (long rest = neighbours[last] & reachable; rest != 0; rest &= rest - 1) {
      int next = Long.numberOfTrailingZeros(rest);
      extend(next, reachable & ~(1L << next), weight + band.lag(next, last));
    }
  }

  private long reachable(int last, long unvisited) {
    long reached = 0;
    long frontier = neighbours[last] & unvisited;
    while (frontier != 0) {
      int terminal = Long.numberOfTrailingZeros(frontier);
      reached |= 1L << terminal;
      frontier = (frontier | (neighbours[terminal] & unvisited)) & ~reached;
    }
    return reached;
  }

  private long gainAtMost(int last, long reachable) {
    long demand = 0;
    long guardEnds = Math.min(1, Long.bitCount(guarded[last] & reachable));
    for (long rest = reachable; rest != 0; rest &= rest - 1) {
      int terminal = Long.numberOfTrailingZeros(rest);
      demand += band.demand(terminal);
      guardEnds += Math.min(2, Long.bitCount(guarded[terminal] & (reachable | 1L << last)));
    }
    return demand + band.guard() * (guardEnds / 2);
  }
}
