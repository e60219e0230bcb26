package org.jbs.solvers.internal.graph;

import java.util.Arrays;

/** The heaviest clique or independent set that a search found. */
public final class HeavySet {
  private final int[] nodes;
  private final long weight;
  private final boolean proven;

  /** Sums the weights of the nodes, which are not copied. */
  public HeavySet(int[] nodes, long[] weights, boolean proven) {
    this.nodes = nodes;
    this.weight = Arrays.stream(nodes).mapToLong(node -> weights[node]).sum();
    this.proven = proven;
  }

  public int[] nodes() {
    return nodes;
  }

  public long weight() {
    return weight;
  }

  /** Tells whether the search finished, so that no set is heavier. */
  public boolean isProven() {
    return proven;
  }
}
