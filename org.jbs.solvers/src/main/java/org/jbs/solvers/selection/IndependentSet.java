package org.jbs.solvers.selection;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The chosen nodes, by number. Immutable. */
public final class IndependentSet {
  private final int[] nodes;

  private IndependentSet(int[] nodes) {
    this.nodes = nodes;
  }

  /** Copies and sorts the nodes. Whether they are independent is for a problem to check. */
  public static IndependentSet of(int... nodes) {
    return new IndependentSet(Arrays.stream(nodes).sorted().toArray());
  }

  public int size() {
    return nodes.length;
  }

  /** Returns a fresh, ascending array. */
  public int[] nodes() {
    return nodes.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IndependentSet set && Arrays.equals(nodes, set.nodes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(nodes);
  }

  @Override
  public String toString() {
    return Arrays.toString(nodes);
  }
}
