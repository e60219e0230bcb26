package org.jbs.solvers.internal.worker.child;

import org.jbs.solvers.internal.worker.Message;

/** The operands of an order to solve. */
record Limits(double work, double seconds, int threads, int seed, String parameters) {
  static Limits read(Message request) {
    return new Limits(
        request.nextReal(),
        request.nextReal(),
        request.nextInt(),
        request.nextInt(),
        request.nextText());
  }
}
