package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;

/**
 * Local search by layers, for graphs that few queries verify.
 *
 * <p>It keeps one query fewer than the best answer and swaps one at a time, while the pairs that
 * stay open grow in weight. Each node's distances are hashed, so a swap costs O(n) for each query
 * and open pair, where set cover would pay for n² pairs.
 */
final class LayerSwaps {
  private static final long LARGEST_STEP = 300_000;

  private final Topology topology;
  private final SplittableRandom random;
  private final IntList queries = new IntArrayList();
  private final long[] salts;
  private final long[] hashes;
  private final Int2IntOpenHashMap weights = new Int2IntOpenHashMap();
  private final IntList open = new IntArrayList();
  private final int[] latestInSlot;
  private final int[] earlierInSlot;
  private int lastRemoved = -1;

  LayerSwaps(Topology topology, long seed) {
    this.topology = topology;
    random = new SplittableRandom(seed);
    salts = random.longs(topology.size()).toArray();
    hashes = new long[topology.size()];
    latestInSlot = new int[4 * Integer.highestOneBit(topology.size())];
    earlierInSlot = new int[topology.size()];
    weights.defaultReturnValue(1);
  }

  static boolean suits(Topology topology, int queries) {
    return topology.byLayers && (long) queries * topology.size() <= LARGEST_STEP;
  }

  /** Offers the search every answer found that beats its best. */
  void improve(Search<Queries> search, Budget budget) {
    while (budget.lasts() && !search.stopped()) {
      List<Integer> best = search.best().orElseThrow().nodes();
      if (queries.isEmpty() || queries.size() > best.size()) {
        queries.intStream().forEach(query -> shift(query, -1));
        queries.clear();
        best.forEach(this::add);
      }
      int added = queries.size() < best.size() ? add(mostUseful()) : -1;
      remove(leastUseful(added));
      findOpen(0, topology.hops.from(0));
      if (open.isEmpty()) {
        // Different hashes prove different distances, so no collision can spoil an answer.
        search.offer(Queries.of(queries.intStream().sorted().toArray()));
      }
      open.intStream().forEach(pair -> weights.addTo(pair, 1));
      budget.spend((4L * queries.size() + open.size() / 2 + 10) * topology.size());
    }
  }

  private int add(int query) {
    queries.add(query);
    shift(query, 1);
    return query;
  }

  private void remove(int query) {
    queries.rem(query);
    shift(query, -1);
    lastRemoved = query;
  }

  private void shift(int query, int sign) {
    char[] row = topology.hops.from(query);
    for (int node = 0; node < row.length; node++) {
      hashes[node] += sign * salts[query] * row[node];
    }
  }

  private int mostUseful() {
    int[] gains = new int[topology.size()];
    for (int index = 0; index < open.size(); index++) {
      int pair = open.getInt(index);
      int weight = weights.get(pair);
      char[] first = topology.hops.from(Pairs.first(pair));
      char[] second = topology.hops.from(Pairs.second(pair));
      for (int node = 0; node < gains.length; node++) {
        gains[node] += weight & -(first[node] ^ second[node]) >> 31;
      }
    }
    queries.intStream().forEach(query -> gains[query] = Integer.MIN_VALUE);
    gains[lastRemoved] = -1;
    int start = random.nextInt(gains.length);
    int best = start;
    for (int step = 1; step < gains.length; step++) {
      int node = start + step < gains.length ? start + step : start + step - gains.length;
      best = gains[node] > gains[best] ? node : best;
    }
    return best;
  }

  private int leastUseful(int spared) {
    int best = spared;
    long leastLoss = Long.MAX_VALUE;
    for (int query : queries.toIntArray()) {
      if (query != spared) {
        findOpen(salts[query], topology.hops.from(query));
        long loss = 0;
        for (int index = 0; index < open.size() && loss < leastLoss; index++) {
          loss += weights.get(open.getInt(index));
        }
        if (loss < leastLoss) {
          best = query;
          leastLoss = loss;
        }
      }
    }
    return best;
  }

  /** Lists the pairs whose hashes agree once a query's share is taken out. */
  private void findOpen(long salt, char[] row) {
    open.clear();
    Arrays.fill(latestInSlot, -1);
    int shift = Long.numberOfLeadingZeros(latestInSlot.length - 1L);
    for (int node = 0; node < row.length; node++) {
      long hash = hashes[node] - salt * row[node];
      int slot = (int) (hash >>> shift);
      for (int other = latestInSlot[slot]; other >= 0; other = earlierInSlot[other]) {
        if (hashes[other] - salt * row[other] == hash) {
          open.add(Pairs.of(node, other));
        }
      }
      earlierInSlot[node] = latestInSlot[slot];
      latestInSlot[slot] = node;
    }
  }
}
