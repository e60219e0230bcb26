package org.jbs.solvers.internal.keeping;

import static org.jbs.solvers.internal.keeping.Seats.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.MatchingAlgorithm;
import org.jgrapht.alg.matching.GreedyWeightedMatching;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Renumbers slots so that the most items are at home, by a matching of the greatest weight. */
public final class Renumbering {
  /** The exact matching cannot be stopped, so beyond so many slots a greedy one is taken. */
  private static final int MOST_EXACT = 200;

  private Renumbering() {}

  /** Returns the seats in other slots below a count. A slot with a pinned item keeps its number. */
  public static Seats towardsHomes(Seats seats, Items items, int slots) {
    int[] numbers = new int[seats.slotCount()];
    Arrays.fill(numbers, NONE);
    BitSet taken = new BitSet();
    for (int pin : items.pins) {
      if (pin != NONE) {
        numbers[pin] = pin;
        taken.set(pin);
      }
    }
    // A present slot is a vertex under its complement, and an earlier one under its number.
    Graph<Integer, DefaultWeightedEdge> overlaps =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int item = 0; item < items.size(); item++) {
      int slot = seats.slots[item];
      int home = items.homes.slots[item];
      if (slot >= 0 && home >= 0 && home < slots && !taken.get(slot) && !taken.get(home)) {
        // An item that is there in another way is not at home, but can often get there.
        add(
            overlaps,
            ~slot,
            home,
            seats.ways[item] == items.homes.ways[item] ? items.size() + 1.0 : 1);
      }
    }
    for (DefaultWeightedEdge edge : matching(overlaps).getMatching().getEdges()) {
      numbers[~overlaps.getEdgeSource(edge)] = overlaps.getEdgeTarget(edge);
      taken.set(overlaps.getEdgeTarget(edge));
    }
    int free = -1;
    for (int slot = 0; slot < numbers.length; slot++) {
      if (numbers[slot] == NONE) {
        free = taken.nextClearBit(free + 1);
        numbers[slot] = free;
      }
    }
    Seats renumbered = new Seats(seats.size());
    for (int item = 0; item < seats.size(); item++) {
      int slot = seats.slots[item];
      renumbered.set(item, slot < 0 ? slot : numbers[slot], seats.ways[item]);
    }
    return renumbered;
  }

  private static void add(
      Graph<Integer, DefaultWeightedEdge> graph, int from, int to, double weight) {
    DefaultWeightedEdge edge = graph.getEdge(from, to);
    if (edge == null) {
      graph.addVertex(from);
      graph.addVertex(to);
      graph.setEdgeWeight(graph.addEdge(from, to), weight);
    } else {
      graph.setEdgeWeight(edge, graph.getEdgeWeight(edge) + weight);
    }
  }

  private static MatchingAlgorithm<Integer, DefaultWeightedEdge> matching(
      Graph<Integer, DefaultWeightedEdge> graph) {
    if (graph.vertexSet().size() > 2 * MOST_EXACT) {
      return new GreedyWeightedMatching<>(graph, false);
    }
    Set<Integer> present = new TreeSet<>();
    Set<Integer> earlier = new TreeSet<>();
    graph.vertexSet().forEach(vertex -> (vertex < 0 ? present : earlier).add(vertex));
    return new MaximumWeightBipartiteMatching<>(graph, present, earlier);
  }
}
