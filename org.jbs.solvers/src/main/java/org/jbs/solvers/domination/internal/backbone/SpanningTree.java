package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * Connects a dominating set, in O(m log m).
 *
 * <p>Joins its clusters along a minimum spanning tree of the paths with one or two inner nodes,
 * priced at those nodes. In a unit disk graph that adds at most 17 times the cheapest connected
 * dominating set (thesis, Theorem 3.9). Of the paths through one pair of inner nodes only one is
 * listed: the paths through each of the two alone are no dearer and join the other clusters.
 */
public final class SpanningTree {
  private SpanningTree() {}

  /** Returns the dominating set with the nodes that connect it, ascending. */
  public static int[] connect(Adjacency graph, long[] costs, int[] dominating) {
    Backbone backbone = new Backbone(graph, costs, dominating);
    Pieces clusters = new Pieces(backbone);
    int count = clusters.label();
    IntUnaryOperator home = node -> clusters.pieceOf[backbone.links[node][0]];
    // A path with one inner node has that node twice.
    IntArrayList firsts = new IntArrayList();
    IntArrayList seconds = new IntArrayList();
    for (int node = 0; node < graph.size() && count > 1; node++) {
      if (backbone.chosen.contains(node)) {
        continue;
      }
      firsts.add(node);
      seconds.add(node);
      for (int other : graph.neighbours(node)) {
        if (other > node
            && !backbone.chosen.contains(other)
            && home.applyAsInt(node) != home.applyAsInt(other)) {
          firsts.add(node);
          seconds.add(other);
        }
      }
    }
    long[] prices = new long[firsts.size()];
    for (int path = 0; path < prices.length; path++) {
      int first = firsts.getInt(path);
      int second = seconds.getInt(path);
      prices[path] = first == second ? 2 * costs[first] : 2 * (costs[first] + costs[second]) + 1;
    }
    int[] order = IntStream.range(0, prices.length).toArray();
    LongArrays.radixSortIndirect(order, prices, true);
    DisjointSets joined = new DisjointSets(count);
    BitSet chosen = new BitSet();
    Arrays.stream(dominating).forEach(chosen::set);
    for (int path : order) {
      int first = firsts.getInt(path);
      int second = seconds.getInt(path);
      int ends = first == second ? backbone.linkCounts[first] : 1;
      for (int at = 0; at < ends; at++) {
        if (joined.join(home.applyAsInt(first), clusters.pieceOf[backbone.links[second][at]])) {
          chosen.set(first);
          chosen.set(second);
        }
      }
    }
    return chosen.stream().toArray();
  }
}
