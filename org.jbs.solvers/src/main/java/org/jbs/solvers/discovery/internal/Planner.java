package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.internal.run.Budget;

/** Plans the further queries for a graph that an online algorithm supposes. */
public final class Planner {
  private Planner() {}

  /** Returns queries that verify the graph together with those made, the most telling first. */
  public static int[] plan(
      DiscoveryInstance supposed, int[] made, long seed, long work, BooleanSupplier stop) {
    Topology topology = new Topology(supposed);
    PairCover cover = new PairCover(topology, made, seed, stop);
    cover.solve(new Budget(work, stop));
    OpenPairs open = topology.allPairs();
    open.addAll(made, Budget.until(stop));
    IntSet done = new IntOpenHashSet(made);
    // The low bits hold the node, so that sorting puts the greatest gain first.
    return Arrays.stream(cover.best())
        .filter(node -> !done.contains(node) && !stop.getAsBoolean())
        .mapToLong(node -> -open.gain(node) << 16 | node)
        .sorted()
        .mapToInt(key -> (char) key)
        .toArray();
  }
}
