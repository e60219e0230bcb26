package org.jbs.solvers.discovery.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jbs.solvers.Graph;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * An instance with its distances, which tells which queries confirm a pair. Thread-safe.
 *
 * <p>By layers, a query confirms the pairs at different distances from it. By distances, it
 * confirms the non-edges whose ends differ by 2 or more, and an edge whose far end has no other
 * neighbour as near (the partial witness of Observation 4.8). A set of queries verifies the graph
 * exactly if it confirms every pair.
 */
final class Topology {
  final Graph graph;
  final Adjacency adjacency;
  final Hops hops;
  final boolean byLayers;
  final int[] pinned;
  private final AtomicReferenceArray<@Nullable BitSet> singleParent;

  Topology(DiscoveryInstance instance) {
    graph = instance.graph();
    adjacency = Adjacency.of(graph);
    hops = new Hops(adjacency);
    byLayers = instance.model() == QueryModel.LAYERS;
    pinned = instance.pinned().stream().mapToInt(node -> node).toArray();
    singleParent = new AtomicReferenceArray<>(graph.size());
  }

  int size() {
    return graph.size();
  }

  /** Returns the groups of {@link Twins} without the pinned, which cannot trade places. */
  List<int[]> twins() {
    return Twins.groups(adjacency).stream()
        .map(
            group ->
                Arrays.stream(group)
                    .filter(node -> Arrays.binarySearch(pinned, node) < 0)
                    .toArray())
        .filter(group -> group.length > 1)
        .toList();
  }

  /** Returns the pairs that are open before any query. */
  OpenPairs allPairs() {
    return byLayers ? new OpenByLayers(hops, new Lookalikes(size())) : new OpenByDistances(this);
  }

  /** Returns the nodes whose query confirms a pair, ascending. */
  int[] confirmers(int node, int other) {
    char[] toNode = hops.from(node);
    char[] toOther = hops.from(other);
    int[] found = new int[size()];
    int count = 0;
    if (!byLayers && toNode[other] == 1) {
      BitSet ofNode = singleParent(node);
      BitSet ofOther = singleParent(other);
      for (int query = 0; query < found.length; query++) {
        if (toNode[query] != toOther[query]
            && (toNode[query] > toOther[query] ? ofNode : ofOther).get(query)) {
          found[count++] = query;
        }
      }
    } else {
      int least = byLayers ? 1 : 2;
      for (int query = 0; query < found.length; query++) {
        found[count] = query;
        count += Math.abs(toNode[query] - toOther[query]) >= least ? 1 : 0;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Returns the queries from which just one neighbour of the node is nearer than the node. */
  private BitSet singleParent(int node) {
    BitSet queries = singleParent.get(node);
    if (queries == null) {
      char[] toNode = hops.from(node);
      int[] parents = new int[size()];
      for (int neighbour : adjacency.neighbours(node)) {
        char[] toNeighbour = hops.from(neighbour);
        for (int query = 0; query < parents.length; query++) {
          parents[query] += (toNeighbour[query] - toNode[query]) >>> 31;
        }
      }
      queries = new BitSet(size());
      for (int query = 0; query < parents.length; query++) {
        queries.set(query, parents[query] == 1);
      }
      singleParent.set(node, queries);
    }
    return queries;
  }
}
