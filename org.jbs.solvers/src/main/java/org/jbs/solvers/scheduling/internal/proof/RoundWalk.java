package org.jbs.solvers.scheduling.internal.proof;

/**
 * A local search for heavy rounds. It proves nothing; it spares most calls of {@link
 * HeaviestRound}.
 */
interface RoundWalk {
  /** Returns the heaviest round met on a walk from this one, whose length grows with the effort. */
  int[] improve(int[] start, int effort);
}
