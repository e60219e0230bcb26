package org.jbs.solvers.scheduling.internal.line;

/** Whether a number of rounds is enough. */
enum Decision {
  SERVED,
  REFUTED,
  UNDECIDED
}
