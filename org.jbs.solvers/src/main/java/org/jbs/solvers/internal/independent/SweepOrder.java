package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;

/** An order of the nodes with a short frontier, each of whose nodes holds one of 128 slots. */
final class SweepOrder {
  private static final int SLOTS = 128;
  private static final int STARTS = 6;

  private final Adjacency graph;
  private final int[] nodes;
  private final long[] own;
  private final long[] blocks;
  private final int[] slots;
  private final int[] unseenNeighbours;
  private final boolean[] seen;
  private final BitSet taken = new BitSet();
  private final IntArrayList frontier = new IntArrayList();
  private double cost;

  private SweepOrder(Adjacency graph) {
    this.graph = graph;
    nodes = new int[graph.size()];
    own = new long[2 * graph.size()];
    blocks = own.clone();
    slots = GreedyColouring.blank(graph.size());
    unseenNeighbours = IntStream.range(0, graph.size()).map(graph::degree).toArray();
    seen = new boolean[graph.size()];
  }

  /** Returns the best of a few greedy orders, or nothing if none makes do with the slots. */
  static Optional<SweepOrder> of(Adjacency graph, Budget budget) {
    Optional<SweepOrder> best = Optional.empty();
    for (int attempt = 0;
        attempt < Math.min(STARTS, 1 + graph.size() / 25) && budget.spend(4 * graph.volume());
        attempt++) {
      SweepOrder order = new SweepOrder(graph);
      if (order.plan((int) ((long) attempt * graph.size() / STARTS))
          && (best.isEmpty() || order.cost < best.get().cost)) {
        best = Optional.of(order);
      }
    }
    return best;
  }

  int node(int step) {
    return nodes[step];
  }

  /** Returns one half of the mask of the slot that the step's node gives up. */
  long own(int step, int half) {
    return own[2 * step + half];
  }

  /** Returns one half of the mask of the slots of the node's undecided neighbours. */
  long blocks(int step, int half) {
    return blocks[2 * step + half];
  }

  private boolean plan(int firstRoot) {
    int[] hops = GreedyColouring.blank(graph.size());
    int root = firstRoot;
    for (int step = 0; step < nodes.length; step++) {
      int node;
      if (frontier.isEmpty()) {
        while (seen[root]) {
          root = (root + 1) % nodes.length;
        }
        int[] component = graph.explore(root, hops);
        node = component[component.length - 1];
        see(node);
      } else {
        node = frontier.removeInt(cheapestPlace());
        own[2 * step + slots[node] / 64] = 1L << slots[node];
        taken.clear(slots[node]);
        slots[node] = -1;
      }
      nodes[step] = node;
      if (!widen(node, step)) {
        return false;
      }
      cost += StrictMath.pow(frontier.size(), 6);
    }
    return true;
  }

  private int cheapestPlace() {
    int cheapest = 0;
    for (int place = 1; place < frontier.size(); place++) {
      if (unseenNeighbours[frontier.getInt(place)] < unseenNeighbours[frontier.getInt(cheapest)]) {
        cheapest = place;
      }
    }
    return cheapest;
  }

  private boolean widen(int node, int step) {
    for (int neighbour : graph.neighbours(node)) {
      if (!seen[neighbour]) {
        if (frontier.size() == SLOTS) {
          return false;
        }
        see(neighbour);
        frontier.add(neighbour);
        slots[neighbour] = taken.nextClearBit(0);
        taken.set(slots[neighbour]);
      }
      if (slots[neighbour] >= 0) {
        blocks[2 * step + slots[neighbour] / 64] |= 1L << slots[neighbour];
      }
    }
    return true;
  }

  private void see(int node) {
    seen[node] = true;
    for (int neighbour : graph.neighbours(node)) {
      unseenNeighbours[neighbour]--;
    }
  }
}
