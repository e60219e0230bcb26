package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.jbs.solvers.internal.run.Budget;

/**
 * Finds the heaviest independent set of a thin graph by dynamic programming.
 *
 * <p>Nodes are decided in an order that keeps the frontier, the undecided neighbours of decided
 * nodes, short. Partial sets that block the same part of the frontier are merged. The cost is
 * linear in the length of the graph and exponential in its width, which suits patches of a map.
 */
final class SweepSearch {
  private static final int MAX_STATES = 1 << 19;
  private static final long MAX_TRAIL = 25_000_000;
  private static final int STEPS_PER_STATE = 10;

  private SweepSearch() {}

  /** Returns an optimal set, or nothing if the graph is too wide for the budget. */
  static Optional<int[]> solve(WeightedGraph graph, Budget budget) {
    Optional<SweepOrder> planned = SweepOrder.of(graph.adjacency(), budget);
    if (planned.isEmpty()) {
      return Optional.empty();
    }
    SweepOrder order = planned.get();
    int[][] trail = new int[graph.size()][];
    long trailSize = 0;
    Layer layer = new Layer();
    Layer next = new Layer();
    layer.reset(1);
    layer.put(0, 0, 0, 0);
    for (int step = 0; step < graph.size(); step++) {
      trailSize += layer.size;
      // Give up early where a few more layers of this width would use up the budget.
      long foreseen = (long) layer.size * STEPS_PER_STATE * ((graph.size() - step) / 6);
      if (layer.size > MAX_STATES
          || trailSize > MAX_TRAIL
          || foreseen > budget.left()
          || !budget.spend((long) STEPS_PER_STATE * layer.size)) {
        return Optional.empty();
      }
      next.follow(layer, order, step, graph.weights()[order.node(step)]);
      trail[step] = Arrays.copyOf(next.origins, next.size);
      Layer spare = layer;
      layer = next;
      next = spare;
    }
    IntArrayList chosen = new IntArrayList();
    int state = 0;
    for (int step = graph.size() - 1; step >= 0; step--) {
      if ((trail[step][state] & 1) != 0) {
        chosen.add(order.node(step));
      }
      state = trail[step][state] >>> 1;
    }
    return Optional.of(chosen.toIntArray());
  }

  /** The best weight for each set of blocked frontier slots, in a hash table of flat arrays. */
  private static final class Layer {
    /** For each state the low slots, the high slots and the weight. */
    private long[] states = {};

    /** Twice the state in the layer before, plus one if the node was taken. */
    private int[] origins = {};

    private int[] table = {};
    private int bits;
    private int size;

    void reset(int capacity) {
      bits = 33 - Integer.numberOfLeadingZeros(capacity);
      if (table.length < 1 << bits) {
        table = new int[1 << bits];
        origins = new int[table.length / 2];
        states = new long[3 * origins.length];
      }
      Arrays.fill(table, 0, 1 << bits, 0);
      size = 0;
    }

    void follow(Layer before, SweepOrder order, int step, long weight) {
      reset(2 * before.size);
      long ownLow = order.own(step, 0);
      long ownHigh = order.own(step, 1);
      long blocksLow = order.blocks(step, 0);
      long blocksHigh = order.blocks(step, 1);
      for (int state = 0; state < before.size; state++) {
        long low = before.states[3 * state];
        long high = before.states[3 * state + 1];
        long value = before.states[3 * state + 2];
        put(low & ~ownLow, high & ~ownHigh, value, 2 * state);
        if (((low & ownLow) | (high & ownHigh)) == 0) {
          put(low | blocksLow, high | blocksHigh, value + weight, 2 * state + 1);
        }
      }
    }

    void put(long low, long high, long value, int origin) {
      long mixed = (low ^ (low >>> 29)) * 0x9E3779B97F4A7C15L + high * 0xC2B2AE3D27D4EB4FL;
      int slot = (int) (mixed >>> (64 - bits));
      for (; table[slot] != 0; slot = (slot + 1) & ((1 << bits) - 1)) {
        int state = table[slot] - 1;
        if (states[3 * state] == low && states[3 * state + 1] == high) {
          if (value > states[3 * state + 2]) {
            states[3 * state + 2] = value;
            origins[state] = origin;
          }
          return;
        }
      }
      states[3 * size] = low;
      states[3 * size + 1] = high;
      states[3 * size + 2] = value;
      origins[size] = origin;
      table[slot] = ++size;
    }
  }
}
