package org.jbs.solvers.internal.independent;

/** One clique of a {@link CliqueCover}. */
public final class PricedClique {
  private final int[] members;
  private final int capacity;
  private final long price;

  PricedClique(int[] members, int capacity, long price) {
    this.capacity = capacity;
    this.members = members;
    this.price = price;
  }

  public int[] members() {
    return members;
  }

  /** Returns how many members can be chosen at once: 1 for a clique. */
  public int capacity() {
    return capacity;
  }

  public long price() {
    return price;
  }
}
