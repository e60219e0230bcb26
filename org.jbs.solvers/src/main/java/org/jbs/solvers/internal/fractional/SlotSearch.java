package org.jbs.solvers.internal.fractional;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;

/**
 * Local search for giving each node so many slots, none shared with a neighbour, in few slots.
 *
 * <p>The last slots are dropped. Each node that is short of one takes the slot where it evicts the
 * least weight, and grows heavier; weights fade, so they mark the nodes that are hard to place now.
 * A move takes time linear in the slots and the degrees involved.
 */
public final class SlotSearch {
  private static final long MAX_CELLS = 12_000_000;
  private static final int HELD = 1 << 30;

  private final Adjacency graph;
  private final int[] needs;
  private final int[] weights;
  private final SplittableRandom random;
  private final int stride;

  /** By node and slot, the weight at which the node took the slot; 0 if it does not hold it. */
  private final int[] stakes;

  /**
   * By node and slot, the stakes of the neighbours there, plus HELD if the node is there itself.
   */
  private final int[] costs;

  private final List<BitSet> slots = new ArrayList<>();
  private final IntArrayList waiting = new IntArrayList();
  private List<BitSet> best;
  private final long[] placements;
  private final long movesPerFade;
  private long moves;

  /** Starts from slots that meet the needs, and leaves nodes out of those they do not need. */
  public SlotSearch(Adjacency graph, int[] needs, List<int[]> start, long seed) {
    this.graph = graph;
    this.needs = needs;
    random = new SplittableRandom(seed);
    weights = new int[graph.size()];
    Arrays.fill(weights, 1);
    placements = new long[graph.size()];
    movesPerFade = 20L * graph.size() + Arrays.stream(needs).asLongStream().sum() / 4;
    stride = start.size();
    stakes = new int[graph.size() * stride];
    costs = new int[stakes.length];
    int[] missing = needs.clone();
    for (int[] members : start) {
      slots.add(new BitSet());
      for (int node : members) {
        if (missing[node]-- > 0) {
          stake(node, slots.size() - 1, 1);
        }
      }
    }
    best = snapshot();
  }

  /** Tells whether the tables for so many slots are of a reasonable size. */
  public static boolean fits(Adjacency graph, long slots) {
    return slots <= MAX_CELLS / Math.max(1, graph.size())
        && slots * graph.volume() <= 100 * MAX_CELLS;
  }

  /** Returns the nodes of each slot in the best complete assignment. */
  public List<int[]> best() {
    return best.stream().map(slot -> slot.stream().toArray()).toList();
  }

  public int slotCount() {
    return best.size();
  }

  /** Returns the nodes that need a slot, those that were moved most often for each first. */
  public int[] hardestFirst() {
    int[] order = IntStream.range(0, needs.length).filter(node -> needs[node] > 0).toArray();
    IntArrays.mergeSort(
        order, (a, b) -> Long.compare(placements[b] * needs[a], placements[a] * needs[b]));
    return order;
  }

  /**
   * Searches on until the slots are down to the goal, which is positive, or the budget is spent.
   */
  public void run(int goal, Budget budget) {
    while (best.size() > goal && !budget.isSpent()) {
      if (waiting.isEmpty()) {
        for (int drops = 1 + (best.size() - goal) / 24; drops > 0; drops--) {
          int last = slots.size() - 1;
          Arrays.stream(slots.get(last).stream().toArray()).forEach(node -> evict(node, last));
          slots.remove(last);
        }
      }
      while (!waiting.isEmpty() && !budget.isSpent()) {
        int place = random.nextInt(waiting.size());
        int node = waiting.set(place, waiting.topInt());
        waiting.popInt();
        budget.spend(place(node));
      }
      if (waiting.isEmpty()) {
        best = snapshot();
        budget.spend(stakes.length / 32);
      }
    }
  }

  private long place(int node) {
    int count = slots.size();
    int first = random.nextInt(count);
    int row = node * stride;
    int slot = first;
    int least = HELD;
    int looked = 0;
    for (int other = first; looked < count && least > 0; looked++) {
      if (costs[row + other] < least) {
        least = costs[row + other];
        slot = other;
      }
      other = other + 1 == count ? 0 : other + 1;
    }
    if (least == HELD) {
      waiting.add(node);
      return count;
    }
    long steps = 20L + looked / 2 + 2L * graph.degree(node);
    BitSet holders = slots.get(slot);
    for (int neighbour : graph.neighbours(node)) {
      if (holders.get(neighbour)) {
        evict(neighbour, slot);
        steps += graph.degree(neighbour);
      }
    }
    stake(node, slot, ++weights[node]);
    placements[node]++;
    return ++moves % movesPerFade == 0 ? steps + fade() : steps;
  }

  private void evict(int node, int slot) {
    stake(node, slot, 0);
    waiting.add(node);
  }

  private void stake(int node, int slot, int weight) {
    int cell = node * stride + slot;
    int change = weight - stakes[cell];
    costs[cell] += HELD * (Integer.signum(weight) - Integer.signum(stakes[cell]));
    stakes[cell] = weight;
    slots.get(slot).set(node, weight > 0);
    for (int neighbour : graph.neighbours(node)) {
      costs[neighbour * stride + slot] += change;
    }
  }

  /** Lets old trouble count for less, which also keeps sums below HELD. Returns the steps. */
  private long fade() {
    long steps = stakes.length / 2;
    Arrays.setAll(weights, node -> 1 + weights[node] * 3 / 4);
    for (int cell = 0; cell < stakes.length; cell++) {
      if (stakes[cell] > 0) {
        stake(cell / stride, cell % stride, weights[cell / stride]);
        steps += graph.degree(cell / stride);
      }
    }
    return steps;
  }

  private List<BitSet> snapshot() {
    return slots.stream().map(slot -> (BitSet) slot.clone()).toList();
  }
}
