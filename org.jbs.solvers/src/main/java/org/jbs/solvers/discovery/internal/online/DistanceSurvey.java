package org.jbs.solvers.discovery.internal.online;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.discovery.internal.NearPairs;
import org.jbs.solvers.discovery.internal.Pairs;

/**
 * By distances, a non-edge is known once some query has its ends two layers apart, and an edge once
 * it is the last way that a node can have to the layer before it. A later non-edge can settle an
 * edge of an earlier query, so old answers are read again, but only when a node's pairs are asked
 * about.
 */
final class DistanceSurvey extends Survey {
  private final NearPairs open;
  private final List<char[]> rows = new ArrayList<>();
  private final IntList edges = new IntArrayList();
  private final IntList[] neighbours;
  private final int[] rowsRead;
  private final int[] candidatesWhenRead;
  private int firstOpen;

  DistanceSurvey(Oracle oracle) {
    super(oracle);
    open = new NearPairs(oracle.size());
    neighbours = new IntList[oracle.size()];
    Arrays.setAll(neighbours, node -> new IntArrayList());
    rowsRead = new int[oracle.size()];
    candidatesWhenRead = new int[oracle.size()];
  }

  @Override
  void learnEdge(int edge) {
    int first = Pairs.first(edge);
    int second = Pairs.second(edge);
    open.remove(first, second);
    neighbours[first].add(second);
    neighbours[second].add(first);
    edges.add(edge);
  }

  @Override
  void learn(int query, char[] row) {
    rows.add(row);
    open.refine(row);
    Arrays.stream(open.partners(query)).forEach(neighbour -> learnEdge(Pairs.of(query, neighbour)));
  }

  /** Settles the edges that are a node's last way to the layer before it. */
  private void findParents(int node) {
    int count = open.degree(node) + neighbours[node].size();
    int start = count == candidatesWhenRead[node] ? rowsRead[node] : 0;
    if (start == rows.size() || open.degree(node) == 0) {
      return;
    }
    int[] candidates =
        IntStream.concat(neighbours[node].intStream(), Arrays.stream(open.partners(node)))
            .toArray();
    for (char[] row : rows.subList(start, rows.size())) {
      int parent = -1;
      int parents = 0;
      for (int index = 0; index < count && parents < 2; index++) {
        if (row[candidates[index]] < row[node]) {
          parent = candidates[index];
          parents++;
        }
      }
      if (parents == 1 && open.contains(node, parent)) {
        learnEdge(Pairs.of(node, parent));
      }
    }
    rowsRead[node] = rows.size();
    candidatesWhenRead[node] = count;
  }

  /** Returns a node with which this one makes a pair that no answer settles, or -1. */
  private int openPartner(int node) {
    findParents(node);
    for (int partner : open.partners(node)) {
      findParents(partner);
      if (open.contains(node, partner)) {
        return partner;
      }
    }
    return -1;
  }

  @Override
  int openPair() {
    for (; firstOpen < size(); firstOpen++) {
      int partner = openPartner(firstOpen);
      if (partner >= 0) {
        return Pairs.of(firstOpen, partner);
      }
    }
    return -1;
  }

  /** Returns the nodes that may be joined to this one and are not known to be. */
  int[] candidates(int node) {
    return open.partners(node);
  }

  @Override
  boolean mayBeOpen(int node) {
    return open.degree(node) > 0;
  }

  @Override
  int promisingNode() {
    while (true) {
      int best = 0;
      for (int node = 1; node < size(); node++) {
        if (open.degree(node) > open.degree(best)
            || (open.degree(node) == open.degree(best) && remoteness(node) > remoteness(best))) {
          best = node;
        }
      }
      int before = open.degree(best);
      if (openPartner(best) >= 0 && open.degree(best) == before) {
        return best;
      }
    }
  }

  @Override
  public IntList knownEdges() {
    IntStream.range(0, size()).forEach(this::findParents);
    return edges;
  }

  @Override
  IntList supposedEdges() {
    IntList supposed = new IntArrayList(edges);
    for (int node = 0; node < size(); node++) {
      for (int partner : open.partners(node)) {
        if (node < partner) {
          supposed.add(Pairs.of(node, partner));
        }
      }
    }
    return supposed;
  }

  @Override
  long supposedEdgeCount() {
    return edges.size() + open.count();
  }
}
