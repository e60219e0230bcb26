package org.jbs.solvers.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The members of a portfolio that share one thread, and the part of a turn that each has earned.
 */
final class Lane<S extends Run<S>> {
  /** A member that has just made progress gets this many times the steps of one that is stuck. */
  private static final int TOP_WEIGHT = 4;

  private final List<Seat<S>> seats = new ArrayList<>();

  Lane(List<Member<S>> members) {
    members.forEach(member -> seats.add(new Seat<>(member)));
  }

  boolean isFinished() {
    return seats.isEmpty();
  }

  /** Divides one turn among the members, and dismisses those that have finished. */
  void take(S view, long steps, BooleanSupplier stop) {
    int total = seats.stream().mapToInt(seat -> seat.weight).sum();
    for (Seat<S> seat : List.copyOf(seats)) {
      if (stop.getAsBoolean()) {
        return;
      }
      long before = view.gainsOfThisThread();
      if (!seat.member.advance(view, new Budget(Math.max(1, steps * seat.weight / total), stop))) {
        seats.remove(seat);
      }
      seat.weight = view.gainsOfThisThread() > before ? TOP_WEIGHT : Math.max(1, seat.weight / 2);
    }
  }

  private static final class Seat<S> {
    final Member<S> member;
    int weight = 1;

    Seat(Member<S> member) {
      this.member = member;
    }
  }
}
