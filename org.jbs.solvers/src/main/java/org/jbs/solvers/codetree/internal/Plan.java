package org.jbs.solvers.codetree.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A placement made at some time, with all that came before it. Plans share their beginnings. */
final class Plan {
  static final Plan EMPTY = new Plan(null, -1, -1, -1);

  private final @Nullable Plan earlier;
  private final int time;
  private final int call;
  private final long at;

  private Plan(@Nullable Plan earlier, int time, int call, long at) {
    this.earlier = earlier;
    this.time = time;
    this.call = call;
    this.at = at;
  }

  Plan then(int now, Subtree code, long place) {
    return new Plan(this, now, code.call, place);
  }

  /** Returns a server that carries out the plan. */
  Server server() {
    Deque<Plan> placements = new ArrayDeque<>();
    for (Plan step = this; step.earlier != null; step = step.earlier) {
      placements.push(step);
    }
    return new Server() {
      private int now;

      @Override
      public void request(int requested, int level, Placer placer) {
        while (!placements.isEmpty() && placements.element().time == now) {
          Plan step = placements.pop();
          placer.place(step.call, step.at);
        }
        now++;
      }

      @Override
      public void release(int level, long place, Placer placer) {}
    };
  }
}
