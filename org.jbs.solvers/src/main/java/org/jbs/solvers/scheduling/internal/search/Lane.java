package org.jbs.solvers.scheduling.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.scheduling.internal.search.Requests.Assignment;
import org.jbs.solvers.scheduling.internal.search.Stage.State;
import org.jspecify.annotations.Nullable;

/** One thread's share of the local search: drops a round, repacks, and does so again. */
final class Lane {
  private final SplittableRandom random;
  private State state;
  private @Nullable Packing packing;
  private boolean dropped;
  private long work;
  private long workAtGain;

  Lane(State start, long seed) {
    random = new SplittableRandom(seed);
    state = start;
  }

  /** Returns the last valid state. */
  State state() {
    return state;
  }

  long work() {
    return work;
  }

  /** Returns the work since this lane last came to fewer rounds. */
  long fruitlessWork() {
    return work - workAtGain;
  }

  int[] hardUsers(int count) {
    return packing == null ? new int[0] : packing.hardUsers(count);
  }

  /** Goes on from another state. */
  void adopt(State other) {
    if (other.roundCount() < state.roundCount()) {
      workAtGain = work;
    }
    if (packing != null && other.stage().lists().equals(state.stage().lists())) {
      packing.load(other.assignment());
    } else {
      packing = null;
    }
    state = other;
    dropped = false;
  }

  /** Searches for about this much work, and returns sooner if it has saved a round. */
  void advance(long budget, BooleanSupplier interrupted) {
    long before = packing == null ? 0 : packing.work();
    if (packing == null) {
      packing = Packing.of(state.stage().network(), state.stage().lists(), random.nextLong());
      packing.load(state.assignment());
    }
    dropped = dropped || packing.dropRound();
    Optional<Assignment> packed = dropped ? packing.pack(budget, interrupted) : Optional.empty();
    work += dropped ? packing.work() - before : budget;
    if (packed.isPresent()) {
      state = new State(state.stage(), packed.get());
      dropped = false;
      workAtGain = work;
    }
  }
}
