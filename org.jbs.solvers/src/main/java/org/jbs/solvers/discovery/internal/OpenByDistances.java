package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * By distances, the open pairs are the non-edges that may still be edges, and the edges without a
 * partial witness.
 */
final class OpenByDistances implements OpenPairs {
  private final Topology topology;
  private final NearPairs nonEdges;
  private final IntArrayList edges;
  private final int[] openEdgesAt;

  OpenByDistances(Topology topology) {
    this.topology = topology;
    nonEdges = new NearPairs(topology.size());
    edges = new IntArrayList();
    openEdgesAt = new int[topology.size()];
    for (int node = 0; node < topology.size(); node++) {
      openEdgesAt[node] = topology.adjacency.degree(node);
      for (int other : topology.adjacency.neighbours(node)) {
        if (node < other) {
          nonEdges.remove(node, other);
          edges.add(Pairs.of(node, other));
        }
      }
    }
  }

  private OpenByDistances(OpenByDistances original) {
    topology = original.topology;
    nonEdges = new NearPairs(original.nonEdges);
    edges = original.edges.clone();
    openEdgesAt = original.openEdgesAt.clone();
  }

  @Override
  public long count() {
    return nonEdges.count() + edges.size();
  }

  @Override
  public boolean contains(int node, int other) {
    return nonEdges.contains(node, other)
        || Arrays.binarySearch(edges.elements(), 0, edges.size(), Pairs.of(node, other)) >= 0;
  }

  @Override
  public boolean touches(int node) {
    return nonEdges.degree(node) + openEdgesAt[node] > 0;
  }

  @Override
  public long gain(int query) {
    char[] row = topology.hops.from(query);
    long gain = nonEdges.splitBy(row);
    for (int index = 0; index < edges.size(); index++) {
      gain += witnesses(row, edges.getInt(index)) ? 1 : 0;
    }
    return gain;
  }

  @Override
  public void add(int query) {
    char[] row = topology.hops.from(query);
    nonEdges.refine(row);
    int kept = 0;
    for (int index = 0; index < edges.size(); index++) {
      int edge = edges.getInt(index);
      if (witnesses(row, edge)) {
        openEdgesAt[Pairs.first(edge)]--;
        openEdgesAt[Pairs.second(edge)]--;
      } else {
        edges.set(kept++, edge);
      }
    }
    edges.size(kept);
  }

  private boolean witnesses(char[] row, int edge) {
    int first = Pairs.first(edge);
    int second = Pairs.second(edge);
    if (row[first] == row[second]) {
      return false;
    }
    int far = row[first] > row[second] ? first : second;
    if (row[far] == 1) {
      return true;
    }
    int near = first + second - far;
    for (int neighbour : topology.adjacency.neighbours(far)) {
      if (row[neighbour] < row[far] && neighbour != near) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long stepWork() {
    return 50 + nonEdges.stepWork() + 4L * edges.size();
  }

  @Override
  public IntList sample(int limit, SplittableRandom random) {
    IntList sample = new IntArrayList();
    double edgeShare = (double) limit / Math.max(1, edges.size());
    edges.intStream().filter(edge -> random.nextDouble() < edgeShare).forEach(sample::add);
    double share = (double) limit / Math.max(1, nonEdges.count());
    for (int node = 0; node < topology.size(); node++) {
      if (nonEdges.degree(node) > 0) {
        int[] partners = nonEdges.partners(node);
        int wanted =
            share >= 1
                ? partners.length
                : (int) (share * partners.length / 2 + random.nextDouble());
        for (int index = 0; index < wanted; index++) {
          sample.add(
              Pairs.of(node, partners[share >= 1 ? index : random.nextInt(partners.length)]));
        }
      }
    }
    return sample;
  }

  @Override
  public OpenPairs copy() {
    return new OpenByDistances(this);
  }
}
