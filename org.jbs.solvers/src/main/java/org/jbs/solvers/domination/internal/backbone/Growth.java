package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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
 * dominated. Separators that avoid this start can be added as further elements.
 */
public final class Growth {
  private final Adjacency graph;
  private final BitSet candidates;
  private final BitSet start = new BitSet();
  private final BitSet open = new BitSet();
  private final long base;
  // A node's sets are those from its entry up to the next node's.
  private final int[] firstSet;
  private final IntArrayList owners = new IntArrayList();
  private final List<int[]> separators = new ArrayList<>();
  private final int[] nodeOf;
  private SetSystem.Builder system = SetSystem.unweighted(0);

  private Growth(Adjacency graph, long[] costs) {
    this.graph = graph;
    candidates = Candidates.of(graph, costs);
    boolean[] cuts = CutNodes.of(graph);
    IntStream.range(0, graph.size()).filter(node -> cuts[node]).forEach(start::set);
    if (start.isEmpty()) {
      int anchor =
          IntStream.range(0, graph.size())
              .boxed()
              .min(Comparator.comparingInt(graph::degree))
              .orElseThrow();
      start.set(anchor);
      Arrays.stream(graph.neighbours(anchor)).forEach(start::set);
      base = start.stream().mapToLong(node -> costs[node]).min().orElseThrow();
    } else {
      base = start.stream().mapToLong(node -> costs[node]).sum();
    }
    open.set(0, graph.size());
    open.andNot(start);
    start.stream().flatMap(node -> Arrays.stream(graph.neighbours(node))).forEach(open::clear);
    nodeOf = open.stream().toArray();
    firstSet = new int[graph.size() + 1];
  }

  /** Sets up the relaxation of a connected graph; nothing if stopped. */
  public static Optional<Growth> of(Adjacency graph, long[] costs, BooleanSupplier stopped) {
    Growth growth = new Growth(graph, costs);
    return growth.listSets(costs, stopped) ? Optional.of(growth) : Optional.empty();
  }

  /** Returns about the steps that setting up the relaxation takes. */
  public static long work(Adjacency graph) {
    return IntStream.range(0, graph.size())
        .mapToLong(node -> (long) graph.degree(node) * graph.degree(node))
        .sum();
  }

  private boolean listSets(long[] costs, BooleanSupplier stopped) {
    List<IntArrayList> holders = Stream.generate(IntArrayList::new).limit(graph.size()).toList();
    int[] ranks = new int[graph.size()];
    Arrays.fill(ranks, -1);
    for (int node = 0; node < graph.size(); node++) {
      if (stopped.getAsBoolean()) {
        return false;
      }
      if (candidates.get(node)) {
        int[] around = Arrays.stream(graph.neighbours(node)).filter(open::get).toArray();
        for (BitSet gain : largestGains(node, around, ranks)) {
          for (int rank = gain.nextSetBit(0); rank >= 0; rank = gain.nextSetBit(rank + 1)) {
            holders.get(around[rank]).add(owners.size());
          }
          owners.add(node);
        }
      }
      firstSet[node + 1] = owners.size();
    }
    system = SetSystem.builder(owners.intStream().mapToLong(node -> costs[node]).toArray());
    Arrays.stream(nodeOf)
        .forEach(node -> system.element(holders.get(node).elements(), holders.get(node).size()));
    return true;
  }

  /** Returns what a node can add next to each neighbour, without the sets inside others. */
  private List<BitSet> largestGains(int node, int[] around, int[] ranks) {
    for (int rank = 0; rank < around.length; rank++) {
      ranks[around[rank]] = rank;
    }
    List<BitSet> gains = new ArrayList<>(List.of(new BitSet()));
    for (int earlier : graph.neighbours(node)) {
      if (candidates.get(earlier)) {
        BitSet gain = new BitSet(around.length);
        gain.set(0, around.length);
        for (int shared : graph.neighbours(earlier)) {
          if (ranks[shared] >= 0) {
            gain.clear(ranks[shared]);
          }
        }
        if (ranks[earlier] >= 0) {
          gain.clear(ranks[earlier]);
        }
        if (!isInsideAny(gain, gains)) {
          gains.removeIf(other -> holds(gain, other));
          gains.add(gain);
        }
      }
    }
    Arrays.stream(around).forEach(neighbour -> ranks[neighbour] = -1);
    return gains;
  }

  private static boolean isInsideAny(BitSet gain, List<BitSet> others) {
    for (BitSet other : others) {
      if (holds(other, gain)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(BitSet outer, BitSet inner) {
    int rank = inner.nextSetBit(0);
    while (rank >= 0 && outer.get(rank)) {
      rank = inner.nextSetBit(rank + 1);
    }
    return rank < 0;
  }

  /** Returns the sets of a separator's nodes; none if the start meets it. */
  public int[] setsOf(int[] separator) {
    return Arrays.stream(separator).anyMatch(start::get)
        ? new int[0]
        : Arrays.stream(separator)
            .flatMap(node -> IntStream.range(firstSet[node], firstSet[node + 1]))
            .toArray();
  }

  /** Makes a separator the next element, unless the start meets it. */
  public void add(int[] separator) {
    int[] sets = setsOf(separator);
    if (sets.length > 0) {
      system.element(sets);
      separators.add(separator);
    }
  }

  /** Returns the system as it stands. */
  public SetSystem system() {
    return system.build();
  }

  public int elements() {
    return system.elements();
  }

  /** Returns the one node or the separator that an element stands for; not to be changed. */
  public int[] nodes(int element) {
    return element < nodeOf.length
        ? new int[] {nodeOf[element]}
        : separators.get(element - nodeOf.length);
  }

  /** Returns the element that stands for a node; negative if the start dominates the node. */
  public int element(int node) {
    return Arrays.binarySearch(nodeOf, node);
  }

  /** Returns the node whose joining a set stands for. */
  public int owner(int set) {
    return owners.getInt(set);
  }

  /** Returns how much of each node is taken, given how much of each set is. */
  public double[] nodeShares(double[] setShares) {
    double[] shares = new double[graph.size()];
    for (int set = 0; set < setShares.length; set++) {
      shares[owner(set)] += setShares[set];
    }
    start.stream().forEach(node -> shares[node] = 1);
    return shares;
  }

  boolean isCandidate(int node) {
    return candidates.get(node);
  }

  /** Returns what a backbone costs on top of a cover of the system. */
  public long base() {
    return base;
  }
}
