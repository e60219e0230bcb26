package org.jbs.solvers.domination.internal.backbone;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * The surroundings of a node as a small instance of its own.
 *
 * <p>Each piece of the backbone outside becomes one fixed node of no cost. Any backbone of the
 * window that keeps these is, with what lies outside, a backbone of the whole.
 */
final class Window {
  /** The free nodes, by their numbers in the whole; here they follow the fixed ones. */
  final int[] nodes;

  final int[] chosenBefore;
  final int fixed;
  final Backbone inside;

  /** Frees up to this many chosen nodes around a centre, but none below {@code outerFixed}. */
  Window(Backbone whole, Pieces pieces, int outerFixed, int centre, int size) {
    Adjacency graph = whole.graph;
    Int2IntOpenHashMap places = new Int2IntOpenHashMap();
    places.defaultReturnValue(-1);
    IntArrayList queue = IntArrayList.of(centre);
    IntArrayList freed =
        whole.chosen.contains(centre) ? IntArrayList.of(centre) : new IntArrayList();
    places.put(centre, 0);
    for (int head = 0; head < queue.size(); head++) {
      int node = queue.getInt(head);
      // Once the window is full, it only takes in the nodes that may depend on it.
      if (freed.size() < size || whole.chosen.contains(node)) {
        for (int next : graph.neighbours(node)) {
          boolean chosen = whole.chosen.contains(next);
          if (next >= outerFixed
              && (!chosen || freed.size() < size)
              && places.putIfAbsent(next, queue.size()) < 0) {
            queue.add(next);
            if (chosen) {
              freed.add(next);
            }
          }
        }
      }
    }
    nodes = queue.toIntArray();
    chosenBefore = freed.toIntArray();
    Arrays.stream(chosenBefore).forEach(whole::flip);
    fixed = pieces.label();
    Adjacency contracted = contract(whole, pieces, places);
    Arrays.stream(chosenBefore).forEach(whole::flip);
    long[] costs = new long[contracted.size()];
    Arrays.setAll(costs, node -> node < fixed ? 0 : whole.costs[nodes[node - fixed]]);
    IntStream start =
        IntStream.concat(
            IntStream.range(0, fixed), freed.intStream().map(node -> fixed + places.get(node)));
    inside = new Backbone(contracted, costs, start.toArray());
    whole.work += 15 * contracted.volume();
  }

  private Adjacency contract(Backbone rest, Pieces pieces, Int2IntOpenHashMap places) {
    List<IntArrayList> lists =
        Stream.generate(IntArrayList::new).limit(fixed + nodes.length).toList();
    for (int place = 0; place < nodes.length; place++) {
      int node = fixed + place;
      for (int neighbour : rest.graph.neighbours(nodes[place])) {
        if (rest.chosen.contains(neighbour)) {
          IntArrayList border = lists.get(pieces.pieceOf[neighbour]);
          if (border.isEmpty() || border.topInt() != node) {
            border.add(node);
            lists.get(node).add(pieces.pieceOf[neighbour]);
          }
        } else if (places.containsKey(neighbour)) {
          lists.get(node).add(fixed + places.get(neighbour));
        }
      }
    }
    return new Adjacency(lists.stream().map(IntArrayList::toIntArray).toArray(int[][]::new));
  }

  /** Returns the numbers that the free ones of these nodes have in the whole. */
  int[] lift(int[] chosen) {
    return Arrays.stream(chosen)
        .filter(node -> node >= fixed)
        .map(node -> nodes[node - fixed])
        .toArray();
  }
}
