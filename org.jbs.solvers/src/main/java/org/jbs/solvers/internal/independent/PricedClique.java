package org.jbs.solvers.internal.independent;

/** One clique of a {@link CliqueCover}. */
public final class PricedClique {
  private final int[] members;
  private final long price;

  PricedClique(int[] members, long price) {
    this.members = members;
    this.price = price;
  }

  public int[] members() {
    return members;
  }

  public long price() {
    return price;
  }
}
