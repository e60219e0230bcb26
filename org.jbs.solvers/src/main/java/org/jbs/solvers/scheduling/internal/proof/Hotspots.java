package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jbs.solvers.internal.Search;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.scheduling.Schedule;
import org.jspecify.annotations.Nullable;

/** Starts hotspots at the hard places of a network and gives most work to the most promising. */
final class Hotspots {
  private static final int SEED_USERS = 36;
  private static final int SEEDS_PER_PASS = 24;
  private static final int HARD_SEEDS_PER_PASS = 12;
  private static final int RIVALS = 3;
  private static final double MARGIN = 0.01;

  private final Network network;
  private final Search<Schedule> search;
  private final Supplier<int[]> hardUsers;
  private final SplittableRandom random;
  private final List<Hotspot> spots = new ArrayList<>();
  private final BitSet visited = new BitSet();
  private @Nullable KdTree tree;

  Hotspots(
      Network network,
      Search<Schedule> search,
      Supplier<int[]> hardUsers,
      SplittableRandom random) {
    this.network = network;
    this.search = search;
    this.hardUsers = hardUsers;
    this.random = random;
  }

  /** Does one pass and tells whether another could achieve more. */
  boolean advance(Budget budget) {
    seed(budget.part(budget.left() / 4));
    spots.sort(Comparator.comparingDouble(spot -> -spot.value()));
    List<Hotspot> rivals = new ArrayList<>();
    for (Hotspot spot : spots) {
      if (rivals.size() < RIVALS && isHopeful(spot)) {
        rivals.add(spot);
      }
    }
    for (int rank = 0; rank < rivals.size(); rank++) {
      climb(
          rivals.get(rank),
          budget.part(rank + 1 == rivals.size() ? budget.left() : budget.left() * 2 / 3));
    }
    return !rivals.isEmpty() || visited.cardinality() < network.users.size();
  }

  private boolean isHopeful(Hotspot spot) {
    return spot.canGrow() || spot.value() > Prover.proven(search) + MARGIN;
  }

  private void climb(Hotspot spot, Budget budget) {
    while (isHopeful(spot) && !budget.isOver()) {
      long proven = Prover.proven(search);
      if (spot.value() > proven + MARGIN) {
        spot.refute(proven, budget).ifPresent(search::prove);
      } else {
        spot.grow(budget);
      }
    }
  }

  private void seed(Budget budget) {
    if (tree == null) {
      tree = new KdTree(network.users);
    }
    int count = 0;
    for (int user : hardUsers.get()) {
      count += count < HARD_SEEDS_PER_PASS && seed(user, tree, budget) ? 1 : 0;
    }
    int size = network.users.size();
    while (count < SEEDS_PER_PASS && visited.nextClearBit(0) < size && !budget.isOver()) {
      int user = visited.nextClearBit(random.nextInt(size));
      count += user < size && seed(user, tree, budget) ? 1 : 0;
    }
  }

  private boolean seed(int user, KdTree users, Budget budget) {
    if (visited.get(user) || budget.isOver()) {
      return false;
    }
    int[] near = users.nearest(network.users.x(user), network.users.y(user), SEED_USERS);
    Hotspot spot = new Hotspot(network, users, near, random);
    spot.assess(budget);
    if (!budget.isOver()) {
      visited.set(user);
      Arrays.stream(near).limit(SEED_USERS / 2).forEach(visited::set);
      spots.add(spot);
    }
    return true;
  }
}
