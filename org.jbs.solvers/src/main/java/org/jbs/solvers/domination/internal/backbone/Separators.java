package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.setcover.Effort;
import org.jbs.solvers.internal.setcover.SetSystem;

/**
 * A growing list of separators: sets of nodes without which the graph falls apart.
 *
 * <p>A backbone that avoided one would lie on one side and leave the other undominated. Conversely,
 * nodes that meet all separators are a backbone, so this is a set cover with the separators as its
 * elements. The set of all nodes counts as one, for the sake of complete graphs.
 */
public final class Separators {
  private final Adjacency graph;
  private final SetSystem.Builder system;
  private final Set<IntArrayList> known = new HashSet<>();

  /** Starts with the cut nodes and every node's neighbourhood. */
  public Separators(Adjacency graph, long[] costs) {
    this.graph = graph;
    system = SetSystem.builder(costs);
    boolean[] cuts = CutNodes.of(graph);
    IntStream.range(0, graph.size()).filter(node -> cuts[node]).forEach(system::element);
    for (int node = 0; node < graph.size(); node++) {
      int[] around = graph.neighbours(node);
      if (around.length == graph.size() - 1) {
        add(IntStream.range(0, graph.size()).toArray());
      } else if (Arrays.stream(around).noneMatch(neighbour -> cuts[neighbour])) {
        system.element(around);
      }
    }
  }

  /** Tells whether every backbone must use one of these distinct nodes. */
  public static boolean separates(Adjacency graph, int[] nodes) {
    int[] hops = new int[graph.size()];
    Arrays.fill(hops, -1);
    Arrays.stream(nodes).forEach(node -> hops[node] = 0);
    OptionalInt start = IntStream.range(0, hops.length).filter(node -> hops[node] < 0).findFirst();
    return start.isEmpty()
        || graph.explore(start.getAsInt(), hops).length + nodes.length < hops.length;
  }

  public int count() {
    return system.elements();
  }

  public SetSystem system() {
    return system.build();
  }

  /**
   * Adds separators on which the shares sum to less than 1. It looks around the pieces formed by
   * the nodes whose share is at least the threshold.
   */
  public void addViolated(double[] shares, double threshold, Effort effort) {

    int[] hops = new int[graph.size()];
    Arrays.setAll(hops, node -> shares[node] >= threshold ? -1 : 0);
    effort.spend(graph.volume());
    for (int node = 0; node < hops.length && effort.lasts(); node++) {
      if (hops[node] < 0) {
        addAround(graph.explore(node, hops), shares);
        effort.spend(2 * graph.volume());
      }
    }
  }

  /** The border of each region beyond a piece's neighbours is a minimal separator. */
  private void addAround(int[] piece, double[] shares) {
    int[] hops = new int[graph.size()];
    Arrays.fill(hops, -1);
    BitSet near = new BitSet();
    for (int node : piece) {
      near.set(node);
      Arrays.stream(graph.neighbours(node)).forEach(near::set);
    }
    near.stream().forEach(node -> hops[node] = 0);
    BitSet border = new BitSet();
    for (int start = 0; start < hops.length; start++) {
      if (hops[start] < 0) {
        border.clear();
        for (int node : graph.explore(start, hops)) {
          for (int neighbour : graph.neighbours(node)) {
            if (near.get(neighbour)) {
              border.set(neighbour);
            }
          }
        }
        if (border.stream().mapToDouble(node -> shares[node]).sum() < 0.98) {
          add(border.stream().toArray());
        }
      }
    }
  }

  private void add(int[] separator) {
    if (known.add(IntArrayList.wrap(separator))) {
      system.element(separator);
    }
  }
}
