package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.setcover.SetSystem;

/** A growing sample of the pairs to confirm, as a set system whose sets are the nodes. */
final class PairSystem {
  private static final int MAX_ENTRIES = 12_000_000;
  private static final long WORK_PER_EXTENSION = 30_000_000;
  private static final int SIBLINGS = 4;
  private static final int FEW_CONFIRMERS = 8;
  private static final int HARDEST_ENTRIES = 200_000;

  private final Topology topology;
  private final SplittableRandom random;
  private final SetSystem.Builder builder;
  private final IntList pairs = new IntArrayList();
  private final IntSet present = new IntOpenHashSet();

  PairSystem(Topology topology, SplittableRandom random) {
    this.topology = topology;
    this.random = random;
    builder = SetSystem.unweighted(topology.size());
  }

  SetSystem build() {
    return builder.build();
  }

  /**
   * Adds open pairs, those that the fewest queries confirm first, and tells whether there was room
   * for any.
   */
  boolean extend(OpenPairs open, Budget budget, BooleanSupplier stop) {
    int limit = (int) Math.min(8L * topology.size(), WORK_PER_EXTENSION / topology.size() / 2);
    IntSet candidates =
        new IntLinkedOpenHashSet(open.count() > limit ? nearby(open, 2 * limit) : IntList.of());
    candidates.addAll(open.sample(limit, random));
    budget.spend((long) candidates.size() * topology.size());
    return add(
        candidates, builder.pairs() / 4 + 12L * topology.size() + 2000, topology.size(), stop);
  }

  /** Adds the open pairs that few queries confirm, if there are few enough pairs to look at all. */
  void addHardest(OpenPairs open, BooleanSupplier stop) {
    if (open.count() * topology.size() <= 2 * WORK_PER_EXTENSION) {
      add(
          new IntLinkedOpenHashSet(open.sample(Integer.MAX_VALUE, random)),
          HARDEST_ENTRIES,
          FEW_CONFIRMERS,
          stop);
    }
  }

  private boolean add(IntSet candidates, long entries, int mostConfirmers, BooleanSupplier stop) {
    LongList bySize = new LongArrayList();
    for (int pair : candidates.toIntArray()) {
      if (!present.contains(pair) && !stop.getAsBoolean()) {
        bySize.add((long) confirmers(pair).length << 32 | pair);
      }
    }
    bySize.sort(null);
    bySize.removeIf((long key) -> key >> 32 > mostConfirmers);
    int before = pairs.size();
    long room = Math.min(MAX_ENTRIES, builder.pairs() + entries);
    Set<IntList> added = new HashSet<>();
    for (int index = 0; index < bySize.size() && builder.pairs() < room; index++) {
      int pair = (int) bySize.getLong(index);
      int[] confirmers = confirmers(pair);
      if (added.add(IntList.of(confirmers))) {
        builder.element(confirmers);
        pairs.add(pair);
        present.add(pair);
      }
    }
    return pairs.size() > before;
  }

  private int[] confirmers(int pair) {
    return topology.confirmers(Pairs.first(pair), Pairs.second(pair));
  }

  /** Returns open edges and pairs with a common neighbour, which few queries tell apart. */
  private IntList nearby(OpenPairs open, int limit) {
    IntList found = new IntArrayList();
    for (int node = 0; node < topology.size(); node++) {
      int[] around =
          Arrays.stream(topology.adjacency.neighbours(node)).filter(open::touches).toArray();
      for (int rank = 0; rank < around.length; rank++) {
        if (node < around[rank] && open.contains(node, around[rank])) {
          found.add(Pairs.of(node, around[rank]));
        }
        for (int later = rank + 1; later < around.length && later <= rank + SIBLINGS; later++) {
          if (open.contains(around[rank], around[later])) {
            found.add(Pairs.of(around[rank], around[later]));
          }
        }
      }
    }
    double share = (double) limit / Math.max(1, found.size());
    return IntArrayList.toList(found.intStream().filter(pair -> random.nextDouble() < share));
  }

  /** Returns the bound that prices on this system give beside the twins. */
  Bound priced(List<int[]> twins, Prices prices) {
    return PairPrices.bound(
        topology,
        twins,
        Arrays.stream(prices.pricedElements())
            .mapToObj(
                element ->
                    PairPrices.term(
                        topology,
                        prices.price(element),
                        Pairs.first(pairs.getInt(element)),
                        Pairs.second(pairs.getInt(element))))
            .toList(),
        prices.bound());
  }
}
