package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jbs.solvers.Bound;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Runs tournaments among hotspots. All of a tournament grow in step, and after each step the
 * weakest drop out, so the dear large sets are built only at the hardest places.
 */
final class Hotspots {
  private static final int SEED_USERS = 32;
  private static final int FIRST_SEEDS = 8;
  private static final int MOST_SEEDS = 48;
  private static final int FIRST_SIZE_LIMIT = 105;
  private static final int SIZE_STEP = 75;
  private static final double SURVIVING = 0.6;
  private static final long LEAST_PROOF_STEPS = 100_000_000;

  private final Network network;
  private final Search<Schedule> search;
  private final Supplier<int[]> hardUsers;
  private final SplittableRandom random;
  private final KdTree tree;
  private final BitSet visited = new BitSet();
  private List<Hotspot> contenders = new ArrayList<>();

  /** Sets that seem to need more rounds than is proven, but were too hard to settle so far. */
  private final List<Hotspot> postponed = new ArrayList<>();

  /**
   * Sets that reached the size limit of their tournament. They join a later one that allows more.
   */
  private final List<Hotspot> parked = new ArrayList<>();

  private int sizeLimit;
  private int seeds = FIRST_SEEDS;
  private long spent;

  Hotspots(
      Network network,
      Search<Schedule> search,
      Supplier<int[]> hardUsers,
      SplittableRandom random) {
    this.network = network;
    this.search = search;
    this.hardUsers = hardUsers;
    this.random = random;
    tree = new KdTree(network.users);
  }

  /** Does the next step of a tournament and tells whether another could achieve more. */
  boolean advance(Budget budget) {
    long before = budget.spent();
    if (contenders.isEmpty()) {
      sizeLimit =
          sizeLimit == 0 ? FIRST_SIZE_LIMIT : Math.min(Hotspot.MOST_NEEDS, sizeLimit + SIZE_STEP);
      retry(budget);
      seed(budget);
      if (visited.cardinality() == network.users.size()) {
        contenders.addAll(parked);
        parked.clear();
      }
    } else {
      for (Hotspot spot : contenders) {
        spot.grow(budget);
        attempt(spot, budget);
      }
    }
    contenders = survivors();
    spent += budget.spent() - before;

    return !contenders.isEmpty()
        || !postponed.isEmpty()
        || !parked.isEmpty()
        || visited.cardinality() < network.users.size();
  }

  private List<Hotspot> survivors() {
    int largest = contenders.stream().mapToInt(Hotspot::size).max().orElse(0);
    List<Hotspot> rejoining =
        parked.stream().filter(spot -> spot.size() < sizeLimit && spot.size() <= largest).toList();
    parked.removeAll(rejoining);
    contenders.addAll(rejoining);
    contenders.sort(Comparator.comparingDouble(spot -> -spot.value()));
    long places =
        Math.max(largest < FIRST_SIZE_LIMIT ? 2 : 1, Math.round(contenders.size() * SURVIVING));
    List<Hotspot> kept = new ArrayList<>();
    for (Hotspot spot : contenders) {
      if (kept.size() < places
          && spot.canGrow()
          && !postponed.contains(spot)
          && kept.stream().noneMatch(spot::isMostlyIn)) {
        kept.add(spot);
      }
    }
    kept.stream().filter(spot -> spot.size() >= sizeLimit).forEach(parked::add);
    kept.removeAll(parked);
    return kept;
  }

  /** A proof may take twice as long as all before it, which bounds the waste on hopeless ones. */
  private void attempt(Hotspot spot, Budget budget) {
    Budget part = budget.part(Math.max(LEAST_PROOF_STEPS, 2 * spent));
    while (spot.seemsToRefute(Prover.proven(search)) && !part.isOver()) {
      Optional<Bound> bound = spot.refute(Prover.proven(search), part);
      bound.ifPresent(search::prove);
      if (bound.isEmpty() && !part.isOver()) {
        break;
      }
    }
    if (part.isOver()) {
      postponed.add(spot);
    } else {
      spot.exhaust(Prover.proven(search), part.part(spent / 16 + LEAST_PROOF_STEPS / 16))
          .ifPresent(search::prove);
    }
  }

  private void retry(Budget budget) {
    postponed.removeIf(spot -> !spot.seemsToRefute(Prover.proven(search)));
    postponed.sort(Comparator.comparingInt(Hotspot::size));
    if (!postponed.isEmpty()) {
      attempt(postponed.remove(0), budget);
    }
  }

  private void seed(Budget budget) {
    int[] pinned =
        network.instance.pins().stream().mapToInt(SchedulingInstance.Pin::user).toArray();
    IntArrays.shuffle(pinned, new Random(random.nextLong()));
    seedAmong(pinned, seeds / 4, budget);
    seedAmong(hardUsers.get(), seeds * 3 / 4, budget);
    int size = network.users.size();
    while (contenders.size() < seeds && visited.nextClearBit(0) < size && !budget.isOver()) {
      int user = visited.nextClearBit(random.nextInt(size));
      seedAt(user < size ? user : visited.nextClearBit(0), budget);
    }
    contenders.sort(Comparator.comparingDouble(spot -> -spot.value()));
    contenders.forEach(spot -> attempt(spot, budget));
    seeds = Math.min(MOST_SEEDS, 2 * seeds);
  }

  private void seedAmong(int[] users, int most, Budget budget) {
    for (int at = 0; at < users.length && contenders.size() < most && !budget.isOver(); at++) {
      if (!visited.get(users[at])) {
        seedAt(users[at], budget);
      }
    }
  }

  private void seedAt(int user, Budget budget) {
    int[] near = tree.nearest(network.users.x(user), network.users.y(user), SEED_USERS);
    visited.set(user);
    Arrays.stream(near).limit(SEED_USERS / 2).forEach(visited::set);
    budget.spend(100L * SEED_USERS);
    Hotspot spot = new Hotspot(network, tree, near, random);
    if (spot.size() > 0) {
      spot.assess(budget);
      contenders.add(spot);
    }
  }
}
