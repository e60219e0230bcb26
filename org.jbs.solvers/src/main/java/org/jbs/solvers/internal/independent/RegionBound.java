package org.jbs.solvers.internal.independent;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.GreedyColouring;
import org.jbs.solvers.internal.run.Budget;

/**
 * Tightens a {@link CliqueCover} by solving regions of the graph exactly.
 *
 * <p>The cliques are halved again and again into compact regions. A node's weight is split among
 * its cliques in proportion to their prices, so the optima of the regions add up to a bound,
 * however they overlap. Regions are solved from the smallest up, and each replaces its two halves.
 */
public final class RegionBound {
  private static final int LEAF_NODES = 70;

  private final WeightedGraph graph;
  private final long[] paid;
  private final List<List<Region>> levels = new ArrayList<>();
  private final Region root;

  public RegionBound(WeightedGraph graph, CliqueCover cover, Budget budget) {
    this.graph = graph;
    paid = new long[graph.size()];
    for (PricedClique clique : cover.cliques()) {
      for (int member : clique.members()) {
        paid[member] += clique.price();
      }
    }
    root = divide(cover.cliques(), new int[graph.size()], budget);
  }

  /** Returns the bound so far. */
  public long value() {
    return root.bound();
  }

  /** Returns the regions by height above the leaves. */
  public List<List<Region>> levels() {
    return levels;
  }

  private Region divide(List<PricedClique> cliques, int[] places, Budget budget) {
    IntArrayList found = new IntArrayList();
    for (PricedClique clique : cliques) {
      for (int member : clique.members()) {
        if (places[member] >= found.size() || found.getInt(places[member]) != member) {
          places[member] = found.size();
          found.add(member);
        }
      }
    }
    int[] nodes = found.toIntArray();
    List<Region> halves = List.of();
    if (nodes.length > LEAF_NODES && cliques.size() > 1 && budget.spend(50L * nodes.length)) {
      int[] position = positions(graph.adjacency().induced(nodes));
      double[] centres = new double[cliques.size()];
      for (int index = 0; index < centres.length; index++) {
        int[] members = cliques.get(index).members();
        for (int member : members) {
          centres[index] += (double) position[places[member]] / members.length;
        }
      }
      int[] order = IntStream.range(0, centres.length).toArray();
      IntArrays.mergeSort(order, (a, b) -> Double.compare(centres[a], centres[b]));
      List<PricedClique> sorted = Arrays.stream(order).mapToObj(cliques::get).toList();
      halves =
          List.of(
              divide(sorted.subList(0, order.length / 2), places, budget),
              divide(sorted.subList(order.length / 2, order.length), places, budget));
    }
    Region region = new Region(cliques, nodes, halves);
    if (region.height == levels.size()) {
      levels.add(new ArrayList<>());
    }
    levels.get(region.height).add(region);
    return region;
  }

  /** Places the nodes along an axis between two distant ones, component after component. */
  private static int[] positions(Adjacency patch) {
    int[] fromOneEnd = GreedyColouring.blank(patch.size());
    int[] fromOtherEnd = fromOneEnd.clone();
    int[] positions = new int[patch.size()];
    int start = 0;
    for (int[] component : patch.components()) {
      int[] outward = patch.explore(component[component.length - 1], fromOneEnd);
      int end = outward[outward.length - 1];
      patch.explore(end, fromOtherEnd);
      for (int node : component) {
        positions[node] = start + fromOneEnd[end] + fromOneEnd[node] - fromOtherEnd[node];
      }
      start += 2 * fromOneEnd[end] + 1;
    }
    return positions;
  }

  /** Some cliques, their members, and a bound on what an independent set gains from them. */
  public final class Region {
    private final List<PricedClique> cliques;
    private final int[] nodes;
    private final List<Region> halves;
    private final int height;
    private long bound;
    private boolean solved;

    private Region(List<PricedClique> cliques, int[] nodes, List<Region> halves) {
      this.cliques = cliques;
      this.nodes = nodes;
      this.halves = halves;
      height = halves.stream().mapToInt(half -> half.height + 1).max().orElse(0);
      bound = new CliqueCover(cliques).total();
    }

    public int size() {
      return nodes.length;
    }

    /** Tells whether the region is unsolved although its halves are solved. */
    public boolean isDue() {
      return !solved && halves.stream().allMatch(half -> half.solved);
    }

    public void solve(Budget budget) {
      long[] shares = new long[nodes.length];
      IntUnaryOperator placeOf = graph.adjacency().places(nodes);
      for (PricedClique clique : cliques) {
        for (int member : clique.members()) {
          shares[placeOf.applyAsInt(member)] += share(member, clique.price());
        }
      }
      Kernel kernel =
          new Kernel(new WeightedGraph(graph.adjacency().induced(nodes), shares), budget);
      Optional<int[]> best = SweepSearch.solve(kernel.rest(), budget);
      if (best.isPresent()) {
        bound = kernel.offset() + kernel.rest().weightOf(best.get());
        solved = true;
      }
    }

    /** Rounds up past any error of the doubles, so that a node's shares cover its weight. */
    private long share(int node, long price) {
      double part = (double) graph.weights()[node] / (double) paid[node];
      return Math.min(price, (long) (price * part * (1 + 1e-14)) + 1);
    }

    private long bound() {
      return solved || halves.isEmpty() ? bound : halves.stream().mapToLong(Region::bound).sum();
    }
  }
}
