package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jbs.solvers.internal.graph.Adjacency;

/**
 * Nodes with the same neighbours apart from each other. Only a query at one of two twins confirms
 * their pair, so all but one of each group need one; and as twins can trade places, it does not
 * matter which.
 */
final class Twins {
  private Twins() {}

  /** Returns the groups of two or more, each ascending. */
  static List<int[]> groups(Adjacency graph) {
    List<int[]> groups = new ArrayList<>();
    for (boolean joined : new boolean[] {false, true}) {
      Map<IntList, IntList> byNeighbours = new LinkedHashMap<>();
      for (int node = 0; node < graph.size(); node++) {
        byNeighbours
            .computeIfAbsent(neighbours(graph, node, joined), key -> new IntArrayList())
            .add(node);
      }
      byNeighbours.values().stream()
          .filter(group -> group.size() > 1)
          .forEach(group -> groups.add(group.toIntArray()));
    }
    return groups;
  }

  static boolean areTwins(Adjacency graph, int[] nodes) {
    return Stream.of(false, true)
        .anyMatch(
            joined ->
                Arrays.stream(nodes)
                        .mapToObj(node -> neighbours(graph, node, joined))
                        .distinct()
                        .count()
                    == 1);
  }

  private static IntList neighbours(Adjacency graph, int node, boolean withItself) {
    IntList neighbours = new IntArrayList(graph.neighbours(node));
    if (withItself) {
      neighbours.add(~Arrays.binarySearch(graph.neighbours(node), node), node);
    }
    return neighbours;
  }

  /** Returns the given nodes, then all but the last of the others in each group. */
  static int[] forced(List<int[]> groups, int[] given) {
    IntSet forced = new IntLinkedOpenHashSet(given);
    for (int[] group : groups) {
      int[] others = Arrays.stream(group).filter(node -> !forced.contains(node)).toArray();
      Arrays.stream(others).limit(Math.max(0, others.length - 1)).forEach(forced::add);
    }
    return forced.toIntArray();
  }
}
