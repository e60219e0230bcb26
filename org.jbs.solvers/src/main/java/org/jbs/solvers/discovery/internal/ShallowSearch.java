package org.jbs.solvers.discovery.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;

/**
 * Tries all sets of k queries, for rising k, on a small graph that few queries verify.
 *
 * <p>There most nodes confirm most pairs, so prices bound nothing and plain enumeration is far
 * quicker. It branches on the open pair with the fewest confirmers, and finds the last query by
 * intersecting bit sets.
 */
final class ShallowSearch {
  private static final int MOST_NODES = 400;
  private static final int MOST_QUERIES = 16;

  private final int[] forced;
  private final int words;

  /**
   * By the number of queries still allowed: the open pairs' confirmers, back to back, and the nodes
   * not yet tried.
   */
  private final long[][] pairs = new long[MOST_QUERIES + 1][];

  private final long[][] untried;
  private final int[] path = new int[MOST_QUERIES + 1];
  private final Budget budget;

  private ShallowSearch(Topology topology, int[] forced, Budget budget) {
    this.forced = forced;
    this.budget = budget;
    words = (topology.size() + 63) / 64;
    untried = new long[MOST_QUERIES + 1][words];
    Arrays.fill(pairs, new long[0]);
  }

  /** Raises the search's bound, or finds the optimum, as far as the budget reaches. */
  static void run(Topology topology, Search<Queries> search, Budget budget) {

    int[] forced = Twins.forced(topology.twins(), topology.pinned);
    if (!search.stopped()
        && topology.size() <= MOST_NODES
        && search.best().orElseThrow().nodes().size() - forced.length <= MOST_QUERIES) {
      ShallowSearch shallow = new ShallowSearch(topology, forced, budget);
      shallow.deepen(shallow.openPairs(topology), search);
    }
  }

  private long[] openPairs(Topology topology) {
    OpenPairs open = topology.allPairs();
    Arrays.stream(forced).forEach(open::add);
    return open.sample(Integer.MAX_VALUE, new SplittableRandom(0))
        .intStream()
        .mapToObj(
            pair -> {
              BitSet confirmers = new BitSet();
              Arrays.stream(topology.confirmers(Pairs.first(pair), Pairs.second(pair)))
                  .forEach(confirmers::set);
              return confirmers;
            })
        .distinct()
        .sorted(Comparator.comparingInt(BitSet::cardinality))
        .flatMapToLong(confirmers -> Arrays.stream(Arrays.copyOf(confirmers.toLongArray(), words)))
        .toArray();
  }

  private void deepen(long[] all, Search<Queries> search) {
    while (budget.lasts()) {
      int allowed =
          Math.max(0, (int) search.bound().orElseThrow().value().toLong() - forced.length);
      if (search.stopped() || allowed >= MOST_QUERIES) {
        return;
      }
      Arrays.setAll(
          pairs,
          left -> left < allowed && pairs[left].length == 0 ? new long[all.length] : pairs[left]);
      pairs[allowed] = all.clone();
      Arrays.fill(untried[allowed], -1L);
      Arrays.fill(path, -1);
      if (confirms(allowed, all.length)) {
        search.prove(PairCover.searched((long) forced.length + allowed));
        search.offer(
            Queries.of(
                IntStream.concat(
                        Arrays.stream(forced), Arrays.stream(path).filter(node -> node >= 0))
                    .distinct()
                    .sorted()
                    .toArray()));
      } else if (budget.lasts()) {
        search.prove(PairCover.searched(forced.length + allowed + 1L));
      }
    }
  }

  /**
   * Tells whether so many more queries can confirm the open pairs, whose bit sets take so many
   * words.
   */
  private boolean confirms(int left, int length) {
    if (length == 0 || left == 0) {
      return length == 0;
    }
    long[] open = pairs[left];
    long[] allowed = untried[left];
    int pivot = pivot(open, length, allowed);
    for (int word = 0; word < words; word++) {
      for (long bits = open[pivot + word] & allowed[word];
          bits != 0 && budget.lasts();
          bits &= bits - 1) {
        long bit = Long.lowestOneBit(bits);
        allowed[word] &= ~bit;
        System.arraycopy(allowed, 0, untried[left - 1], 0, words);
        if (left == 2
            ? oneMoreConfirms(length, word, bit)
            : confirms(left - 1, keepOpen(left, length, word, bit))) {
          path[left] = 64 * word + Long.numberOfTrailingZeros(bit);
          return true;
        }
      }
    }
    return false;
  }

  /** Returns where the pair with the fewest allowed confirmers starts. */
  private int pivot(long[] open, int length, long[] allowed) {
    int pivot = 0;
    int fewest = Integer.MAX_VALUE;
    for (int start = 0; start < length; start += words) {
      int count = 0;
      for (int word = 0; word < words; word++) {
        count += Long.bitCount(open[start + word] & allowed[word]);
      }
      if (count < fewest) {
        fewest = count;
        pivot = start;
      }
    }
    budget.spend(length / 2);
    return pivot;
  }

  /** Hands down the pairs that a query leaves open, and returns their length. */
  private int keepOpen(int left, int length, int queryWord, long queryBit) {
    long[] open = pairs[left];
    long[] kept = pairs[left - 1];
    int used = 0;
    for (int start = 0; start < length; start += words) {
      if ((open[start + queryWord] & queryBit) == 0) {
        for (int word = 0; word < words; word++) {
          kept[used++] = open[start + word];
        }
      }
    }
    budget.spend(length / words + 5);
    return used;
  }

  private boolean oneMoreConfirms(int length, int queryWord, long queryBit) {
    long[] open = pairs[2];
    long[] common = untried[1];
    boolean anyOpen = false;
    for (int start = 0; start < length; start += words) {
      if ((open[start + queryWord] & queryBit) == 0) {
        anyOpen = true;
        long remaining = 0;
        for (int word = 0; word < words; word++) {
          common[word] &= open[start + word];
          remaining |= common[word];
        }
        if (remaining == 0) {
          budget.spend(start / words + 5);
          return false;
        }
      }
    }
    path[1] = anyOpen ? BitSet.valueOf(common).nextSetBit(0) : -1;
    return true;
  }
}
