package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.SetSystem;

/**
 * A growing list of separators: sets of nodes without which the graph falls apart.
 *
 * <p>A backbone that avoided one would lie on one side and leave the other undominated. Conversely,
 * nodes that meet all separators are a backbone, so this is a set cover with the separators as its
 * elements. The set of all nodes counts as one, for the sake of complete graphs.
 */
public final class Separators {
  private static final double[] THRESHOLDS = {0.95, 0.7, 0.49, 0.32, 0.19, 0.09, 0.01};
  private static final double VIOLATED = 0.95;
  private static final long SMALL_VOLUME = 20_000;

  private final Adjacency graph;
  private final SetSystem.Builder system;
  private final Set<IntArrayList> known = new HashSet<>();
  private final List<int[]> found = new ArrayList<>();
  // Scratch space: -1 throughout, and 0 at the nodes in or next to the piece at hand.
  private final int[] near;

  /** Starts with the cut nodes and every node's neighbourhood. */
  public Separators(Adjacency graph, long[] costs) {
    this.graph = graph;
    near = new int[graph.size()];
    Arrays.fill(near, -1);
    system = SetSystem.builder(costs);
    boolean[] cuts = CutNodes.of(graph);
    IntStream.range(0, graph.size()).filter(node -> cuts[node]).forEach(system::element);
    if (IntStream.range(0, graph.size()).anyMatch(node -> graph.degree(node) == graph.size() - 1)) {
      system.element(IntStream.range(0, graph.size()).toArray());
    }
    for (int node = 0; node < graph.size(); node++) {
      int[] around = graph.neighbours(node);
      if (around.length < graph.size() - 1
          && Arrays.stream(around).noneMatch(neighbour -> cuts[neighbour])) {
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

  /** Returns those added since the start, in order. */
  public List<int[]> found() {
    return Collections.unmodifiableList(found);
  }

  /** Adds separators on which the nodes' shares sum to less than 1. */
  public void addViolated(double[] shares, Budget budget) {
    Arrays.stream(THRESHOLDS).forEach(threshold -> addViolated(shares, threshold, budget));
  }

  /** Adds separators that these nodes miss, unless they are connected. */
  public void addMissed(int[] nodes, Budget budget) {
    double[] shares = new double[graph.size()];
    Arrays.stream(nodes).forEach(node -> shares[node] = 1);
    addViolated(shares, 1, budget);
  }

  /** Looks around the pieces formed by the nodes whose share is at least the threshold. */
  private void addViolated(double[] shares, double threshold, Budget budget) {
    int[] hops = new int[graph.size()];
    Arrays.setAll(hops, node -> shares[node] >= threshold ? -1 : 0);
    budget.spend(graph.size());
    for (int node = 0; node < hops.length && budget.lasts(); node++) {
      if (hops[node] < 0) {
        int[] piece = graph.explore(node, hops);
        IntArrayList around = mark(piece);
        boolean thorough = graph.volume() <= SMALL_VOLUME || around.size() > graph.size() / 20;
        for (IntArrayList border :
            thorough ? bordersBeyond(around) : List.of(outerBorder(around))) {
          if (!border.isEmpty()
              && border.intStream().mapToDouble(member -> shares[member]).sum() < VIOLATED) {
            add(border);
          }
        }
        around.forEach(member -> near[member] = -1);
        budget.spend(
            2 * (thorough ? graph.volume() : around.size() * graph.volume() / graph.size()));
      }
    }
  }

  /** Marks and returns the nodes in or next to a piece. */
  private IntArrayList mark(int[] piece) {
    IntArrayList around = new IntArrayList(piece);
    Arrays.stream(piece).forEach(node -> near[node] = 0);
    for (int node : piece) {
      for (int neighbour : graph.neighbours(node)) {
        if (near[neighbour] < 0) {
          near[neighbour] = 0;
          around.add(neighbour);
        }
      }
    }
    return around;
  }

  /** Returns the marked nodes with an unmarked neighbour, which takes no look at the rest. */
  private IntArrayList outerBorder(IntArrayList around) {
    IntArrayList border = new IntArrayList();
    for (int index = 0; index < around.size(); index++) {
      for (int neighbour : graph.neighbours(around.getInt(index))) {
        if (near[neighbour] < 0) {
          border.add(around.getInt(index));
          break;
        }
      }
    }
    return border;
  }

  /** Returns the border of each unmarked region; each is a minimal separator. */
  private List<IntArrayList> bordersBeyond(IntArrayList around) {
    List<IntArrayList> borders = new ArrayList<>();
    int[] hops = near.clone();
    int[] lastRegion = new int[graph.size()];
    for (int start = 0; start < hops.length && around.size() < hops.length; start++) {
      if (hops[start] < 0) {
        IntArrayList border = new IntArrayList();
        borders.add(border);
        for (int node : graph.explore(start, hops)) {
          for (int neighbour : graph.neighbours(node)) {
            if (near[neighbour] == 0 && lastRegion[neighbour] != borders.size()) {
              lastRegion[neighbour] = borders.size();
              border.add(neighbour);
            }
          }
        }
      }
    }
    return borders;
  }

  private void add(IntArrayList border) {
    int[] separator = border.intStream().sorted().toArray();
    if (known.add(IntArrayList.wrap(separator))) {
      found.add(separator);
      system.element(separator);
    }
  }
}
