package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;

/** The pairs of a known graph that the queries so far have not confirmed. */
interface OpenPairs {
  long count();

  boolean contains(int node, int other);

  /** Tells whether a node is in an open pair. */
  boolean touches(int node);

  /** Returns how many open pairs a query would confirm. */
  long gain(int query);

  void add(int query);

  /** Returns the work of one {@link #gain} or {@link #add}. */
  long stepWork();

  /**
   * Returns all open {@link Pairs} if they are no more than the limit, else about that many from
   * all over.
   */
  IntList sample(int limit, SplittableRandom random);

  OpenPairs copy();

  /** Adds queries, and tells whether the budget lasted for all. */
  default boolean addAll(int[] queries, Budget budget) {
    for (int index = 0; index < queries.length && count() > 0; index++) {
      if (!budget.lasts()) {
        return false;
      }
      budget.spend(stepWork());
      add(queries[index]);
    }
    return true;
  }
}
