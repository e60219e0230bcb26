package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.setcover.SetSystem;

/**
 * A relaxation that uses how much neighbours in a backbone overlap.
 *
 * <p>Grow a backbone of {@link Candidates} from a root, each node joining next to an earlier one.
 * It newly dominates only nodes that the earlier one does not, so the backbone is a cover by such
 * differences. The cut nodes are in every backbone and are paid for apart; one is the root. If
 * there is none, the root is at or next to an anchor, and all within two hops of that count as
 * dominated.
 */
public final class Growth {
  private final SetSystem system;
  private final int[] nodeOf;
  private final IntArrayList owners = new IntArrayList();
  private final BitSet candidates;
  private final long base;

  public Growth(Adjacency graph, long[] costs) {
    candidates = Candidates.of(graph, costs);
    boolean[] cuts = CutNodes.of(graph);
    int[] roots = IntStream.range(0, graph.size()).filter(node -> cuts[node]).toArray();
    if (roots.length > 0) {
      base = Arrays.stream(roots).mapToLong(node -> costs[node]).sum();
    } else {
      int anchor =
          IntStream.range(0, graph.size())
              .boxed()
              .min(Comparator.comparingInt(graph::degree))
              .orElseThrow();
      roots =
          IntStream.concat(IntStream.of(anchor), Arrays.stream(graph.neighbours(anchor))).toArray();
      base = Arrays.stream(roots).mapToLong(node -> costs[node]).min().orElseThrow();
    }
    BitSet open = new BitSet();
    open.set(0, graph.size());
    for (int root : roots) {
      open.clear(root);
      Arrays.stream(graph.neighbours(root)).forEach(open::clear);
    }
    nodeOf = open.stream().toArray();
    List<IntArrayList> holders = Stream.generate(IntArrayList::new).limit(graph.size()).toList();
    LongArrayList setCosts = new LongArrayList();
    int[] ranks = new int[graph.size()];
    Arrays.fill(ranks, -1);
    for (int node : candidates.stream().toArray()) {
      int[] around = Arrays.stream(graph.neighbours(node)).filter(open::get).toArray();
      for (BitSet gain : largestGains(graph, node, around, ranks)) {
        gain.stream().forEach(rank -> holders.get(around[rank]).add(setCosts.size()));
        setCosts.add(costs[node]);
        owners.add(node);
      }
    }
    SetSystem.Builder builder = SetSystem.builder(setCosts.toLongArray());
    Arrays.stream(nodeOf).forEach(node -> builder.element(holders.get(node).toIntArray()));
    system = builder.build();
  }

  /** Returns about the steps that setting up the relaxation takes. */
  public static long work(Adjacency graph) {
    return IntStream.range(0, graph.size())
        .mapToLong(node -> (long) graph.degree(node) * graph.degree(node))
        .sum();
  }

  /** Returns what a node can add next to each neighbour, without the sets inside others. */
  private List<BitSet> largestGains(Adjacency graph, int node, int[] around, int[] ranks) {
    for (int rank = 0; rank < around.length; rank++) {
      ranks[around[rank]] = rank;
    }
    List<BitSet> gains = new ArrayList<>();
    for (int earlier : graph.neighbours(node)) {
      if (!candidates.get(earlier)) {
        continue;
      }
      BitSet gain = new BitSet();
      gain.set(0, around.length);
      for (int shared : graph.neighbours(earlier)) {
        if (ranks[shared] >= 0) {
          gain.clear(ranks[shared]);
        }
      }
      if (ranks[earlier] >= 0) {
        gain.clear(ranks[earlier]);
      }
      if (!gain.isEmpty() && gains.stream().noneMatch(other -> holds(other, gain))) {
        gains.removeIf(other -> holds(gain, other));
        gains.add(gain);
      }
    }
    Arrays.stream(around).forEach(neighbour -> ranks[neighbour] = -1);
    return gains;
  }

  private static boolean holds(BitSet outer, BitSet inner) {
    int rank = inner.nextSetBit(0);
    while (rank >= 0 && outer.get(rank)) {
      rank = inner.nextSetBit(rank + 1);
    }
    return rank < 0;
  }

  boolean isCandidate(int node) {
    return candidates.get(node);
  }

  public SetSystem system() {
    return system;
  }

  /** Returns the node that an element of the system stands for. */
  public int node(int element) {
    return nodeOf[element];
  }

  /** Returns the element that stands for a node; negative if the start dominates the node. */
  public int element(int node) {
    return Arrays.binarySearch(nodeOf, node);
  }

  /** Returns the node whose joining a set stands for. */
  public int owner(int set) {
    return owners.getInt(set);
  }

  /** Returns what a backbone costs on top of a cover of the system. */
  public long base() {
    return base;
  }
}
