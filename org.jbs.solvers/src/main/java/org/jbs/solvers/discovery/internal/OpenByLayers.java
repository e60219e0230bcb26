package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;

/** By layers, the open pairs are those that look alike from every query. */
record OpenByLayers(Hops hops, Lookalikes groups) implements OpenPairs {
  @Override
  public long count() {
    return groups.pairs();
  }

  @Override
  public boolean contains(int node, int other) {
    return groups.areAlike(node, other);
  }

  @Override
  public boolean touches(int node) {
    return groups.isGrouped(node);
  }

  @Override
  public long gain(int query) {
    return groups.splitBy(hops.from(query));
  }

  @Override
  public void add(int query) {
    groups.refine(hops.from(query));
  }

  @Override
  public long stepWork() {
    return 50 + 2L * groups.members().length;
  }

  @Override
  public IntList sample(int limit, SplittableRandom random) {
    return groups.sample(limit, random);
  }

  @Override
  public OpenPairs copy() {
    return new OpenByLayers(hops, groups.copy());
  }
}
