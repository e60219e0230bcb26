package org.jbs.solvers.scheduling.internal.search;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.scheduling.internal.search.Requests.Assignment;
import org.jbs.solvers.scheduling.internal.search.Stage.State;

/** One thread's share of the local search: drops a round, repacks, and does so again. */
final class Lane {
  private final SplittableRandom random;
  private State state;
  private Packing packing;
  private boolean dropped;
  private long work;
  private long workAtGain;

  Lane(State start, long seed) {
    random = new SplittableRandom(seed);
    state = start;
    packing = Packing.of(start.stage().network(), start.stage().lists(), random.nextLong());
    packing.load(start.assignment());
  }

  /** Returns the last valid state. */
  State state() {
    return state;
  }

  long work() {
    return work;
  }

  /** Returns the work since this lane last came to fewer rounds or to another stage. */
  long fruitlessWork() {
    return work - workAtGain;
  }

  long nextSeed() {
    return random.nextLong();
  }

  int[] hardUsers(int count) {
    return packing.hardUsers(count);
  }

  /** Goes on from another state. */
  void adopt(State other) {
    Stage stage = other.stage();
    if (!stage.lists().equals(state.stage().lists())) {
      packing = Packing.of(stage.network(), stage.lists(), random.nextLong());
      work += 100L * stage.lists().entries.length;
    }
    packing.load(other.assignment());
    state = other;
    dropped = false;
    workAtGain = work;
  }

  /** Searches for about this much work, and returns sooner if it has saved a round. */
  void advance(long budget, BooleanSupplier interrupted) {
    long before = packing.work();
    dropped = dropped || packing.dropRound();
    if (!dropped) {
      work += budget;
      return;
    }
    Optional<Assignment> packed = packing.pack(budget, interrupted);
    work += packing.work() - before;
    if (packed.isPresent()) {
      state = new State(state.stage(), packed.get());
      dropped = false;
      workAtGain = work;
    }
  }
}
