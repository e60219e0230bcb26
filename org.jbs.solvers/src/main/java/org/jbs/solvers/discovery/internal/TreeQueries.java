package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * The fewest queries for a tree, in linear time.
 *
 * <p>A leg runs from a leaf to the first node of degree 3 or more, its body. All legs but one of
 * each body need a query. By distances, so does the last leg of the bodies in a least vertex cover
 * of the edges between bodies (Lemma 4.15).
 */
public final class TreeQueries {
  private TreeQueries() {}

  public static int[] of(Adjacency tree, QueryModel model) {
    int[] leaves = IntStream.range(0, tree.size()).filter(node -> tree.degree(node) == 1).toArray();
    if (leaves.length <= 2) {
      return Arrays.copyOf(leaves, Math.min(1, leaves.length));
    }
    IntArrayList queries = new IntArrayList();
    int[] spareLeaf = new int[tree.size()];
    Arrays.fill(spareLeaf, -1);
    for (int leaf : leaves) {
      int body = bodyOf(tree, leaf);
      if (spareLeaf[body] >= 0) {
        queries.add(spareLeaf[body]);
      }
      spareLeaf[body] = leaf;
    }
    if (model == QueryModel.DISTANCES) {
      coverBodies(tree, spareLeaf, queries);
    }
    return queries.intStream().sorted().toArray();
  }

  private static int bodyOf(Adjacency tree, int leaf) {
    int previous = leaf;
    int node = tree.neighbours(leaf)[0];
    while (tree.degree(node) == 2) {
      int next = tree.neighbours(node)[0] + tree.neighbours(node)[1] - previous;
      previous = node;
      node = next;
    }
    return node;
  }

  /** From the leaves up, takes a body whenever the edge to a child body is not yet covered. */
  private static void coverBodies(Adjacency tree, int[] spareLeaf, IntArrayList queries) {
    int[] depths = new int[tree.size()];
    Arrays.fill(depths, -1);
    int[] order = tree.explore(0, depths);
    for (int index = order.length - 1; index >= 0; index--) {
      int node = order[index];
      if (spareLeaf[node] >= 0
          && Arrays.stream(tree.neighbours(node))
              .anyMatch(child -> depths[child] > depths[node] && spareLeaf[child] >= 0)) {
        queries.add(spareLeaf[node]);
        spareLeaf[node] = -1;
      }
    }
  }
}
