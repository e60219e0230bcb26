package org.jbs.solvers.codetree.internal;

/**
 * Serves calls one event at a time. It is handed the tree at the start and each event as it comes,
 * never the trace, so it cannot look ahead. Requests over capacity do not reach it.
 */
interface Server {
  /** Learns where a call's code goes. Of several places within one event the last counts. */
  interface Placer {
    void place(int call, long at);
  }

  void request(int call, int level, Placer placer);

  void release(int level, long at, Placer placer);
}
