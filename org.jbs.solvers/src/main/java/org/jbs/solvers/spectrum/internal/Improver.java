package org.jbs.solvers.spectrum.internal;

import org.jbs.solvers.internal.run.Budget;

/** A search on a band that works in slices and keeps its state between them. For one thread. */
interface Improver {
  /** Works on the gap until the budget is spent or the gap is closed. */
  void improve(Incumbent incumbent, Budget budget);
}
