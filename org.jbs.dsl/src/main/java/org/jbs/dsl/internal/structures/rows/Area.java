package org.jbs.dsl.internal.structures.rows;

import org.jbs.solvers.Decimals;

/** What {@code inside} keeps, the boundary included. It takes positions as they were given. */
public interface Area {
  boolean contains(Decimals xs, Decimals ys, int point);
}
