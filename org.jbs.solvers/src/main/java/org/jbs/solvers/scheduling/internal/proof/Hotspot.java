package org.jbs.solvers.scheduling.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.internal.run.Budget;

/**
 * A set of users that grows towards a proof. Each step takes in the neighbours that the fractional
 * schedule of the set has the least room for, and lets go of the users that bear no weight.
 */
final class Hotspot {
  static final int MOST_NEEDS = 320;

  private static final int NEIGHBOURS = 14;
  private static final int FEWEST_NEWCOMERS = 12;
  private static final int MOST_STALLS = 4;
  private static final int MOST_EXHAUSTED = 80;
  private static final double SLOW = 2e-3;
  private static final double LIGHT = 0.25;
  private static final double OVERESTIMATE = 0.008;
  private static final double NEARLY = 0.1;
  private static final double OVERLAP = 0.75;
  private static final double PROGRESS = 2e-3;

  private final Network network;
  private final KdTree tree;
  private final SplittableRandom random;
  private final int[] seed;
  private List<Need> needs;

  /** The needs that weigh enough to be worth their cost in a larger set. */
  private List<Need> core = List.of();

  private List<List<Need>> known = List.of();
  private List<List<Need>> used = List.of();
  private double[] amounts = {};
  private double value;
  private double record;
  private int stalls;

  Hotspot(Network network, KdTree tree, int[] users, SplittableRandom random) {
    this.network = network;
    this.tree = tree;
    seed = users;
    this.random = random;
    needs = network.needsOf(users).stream().limit(MOST_NEEDS).toList();
  }

  /**
   * Returns an estimate from above of the rounds that the set needs if they may be used in part.
   */
  double value() {
    return value;
  }

  int size() {
    return needs.size();
  }

  boolean seemsToRefute(long limit) {
    return value > limit + margin(limit);
  }

  /** A narrow proof is dear for a large set, so such a set had better grow first. */
  private double margin(long limit) {
    return size() > MOST_EXHAUSTED / 2 && stalls < 2 && canGrow()
        ? OVERESTIMATE * limit
        : Weigher.MARGIN;
  }

  boolean isMostlyIn(Hotspot other) {
    Set<Need> theirs = new HashSet<>(other.needs);
    return needs.stream().filter(theirs::contains).count() > OVERLAP * needs.size();
  }

  boolean canGrow() {
    return stalls < MOST_STALLS && needs.size() < MOST_NEEDS - FEWEST_NEWCOMERS;
  }

  /** Estimates the value of the set as it is. */
  void assess(Budget budget) {
    assess(needs, budget);
  }

  void grow(Budget budget) {
    record = Math.max(record, value);
    List<Need> near = neighbours(budget);
    Optional<Window> wide = Window.of(network, near, budget);
    if (wide.isEmpty()) {
      return;
    }
    double[] room = room(wide.get(), budget);
    int newcomers =
        Math.max(FEWEST_NEWCOMERS << stalls, needs.size() / 7 + (needs.size() - core.size()) / 2);
    List<Need> next = new ArrayList<>(core);
    IntStream.range(needs.size(), near.size())
        .boxed()
        .sorted(Comparator.comparingDouble(need -> room[need] / near.get(need).count()))
        .limit(Math.min(newcomers, MOST_NEEDS - core.size()))
        .forEach(need -> next.add(near.get(need)));
    assess(next, budget);
    if (!budget.isOver()) {
      stalls = value > record + PROGRESS ? 0 : stalls + 1;
    }
  }

  /** Tries to prove that the set needs more rounds than this; a failure may lower the value. */
  Optional<Bound> refute(long limit, Budget budget) {
    return Window.of(network, needs, budget)
        .flatMap(
            window -> {
              RoundCover cover = cover(window);
              Optional<Weighing> proof =
                  new Weigher(cover)
                      .refute(limit, Math.max(Weigher.MARGIN, margin(limit) * 3 / 4), budget);
              if (proof.isEmpty() && cover.isSolved()) {
                adopt(window, cover);
              }
              return proof.map(weighing -> weighing.bound(window));
            });
  }

  /**
   * Searches a small set exhaustively if pins to rounds or whole rounds may tip it over the limit.
   */
  Optional<Bound> exhaust(long limit, Budget budget) {
    int[] users =
        IntStream.concat(Arrays.stream(seed), Arrays.stream(Need.users(needs)))
            .distinct()
            .toArray();
    List<Need> all = network.needsWithRoundsOf(users);
    long pinned = all.stream().filter(Need::hasRound).count();
    if (all.size() > MOST_EXHAUSTED
        || value + pinned < limit - NEARLY
        || limit > RoundBranching.DEEPEST) {
      return Optional.empty();
    }
    return Window.of(network, all, budget)
        .filter(
            window ->
                new ExactSearch(window, random).fit((int) limit, budget)
                    == ExactSearch.Verdict.REFUTED)
        .map(window -> ExactSearch.bound(window, (int) limit));
  }

  private void assess(List<Need> next, Budget budget) {
    Window.of(network, next, budget)
        .ifPresent(
            window -> {
              RoundCover cover = cover(window);
              cover.descend(0, SLOW, budget);
              if (!budget.isOver()) {
                adopt(window, cover);
              }
            });
  }

  private RoundCover cover(Window window) {
    return new RoundCover(
        window, window.demands(), known.stream().map(window::indices).toList(), random);
  }

  private void adopt(Window window, RoundCover cover) {
    double[] weights = cover.weights();
    value = cover.value();
    double light = stalls > 1 ? -1 : LIGHT * value / Need.total(window.needs);
    core =
        window.needsAt(
            IntStream.range(0, window.size).filter(need -> weights[need] > light).toArray());
    // On a plateau the weightless stay, or they would come and go for ever.
    needs =
        IntStream.range(0, window.size)
            .filter(need -> weights[need] > 0 || stalls > 0)
            .mapToObj(window.needs::get)
            .toList();
    known = cover.promisingRounds().stream().map(window::needsAt).toList();
    List<RoundCover.Use> uses = cover.uses();
    used = uses.stream().map(use -> window.needsAt(use.round())).toList();
    amounts = uses.stream().mapToDouble(RoundCover.Use::amount).toArray();
  }

  /** Returns the needs of the set and then those of the users near it. */
  private List<Need> neighbours(Budget budget) {
    int count = NEIGHBOURS << stalls;
    budget.spend(40L * count * needs.size());
    List<int[]> nearest =
        needs.stream()
            .map(
                need ->
                    tree.nearest(network.users.x(need.user()), network.users.y(need.user()), count))
            .toList();
    Set<Need> near = new LinkedHashSet<>(needs);
    for (int rank = 0; rank < count && near.size() < 2 * MOST_NEEDS; rank++) {
      for (int[] users : nearest) {
        if (rank < users.length) {
          near.addAll(network.needsOf(users[rank]));
        }
      }
    }
    return near.stream().limit(2 * MOST_NEEDS).toList();
  }

  /** Returns for each newcomer how much of the fractional schedule it could join. */
  private double[] room(Window window, Budget budget) {
    double[] room = new double[window.size];
    OpenRound round = new OpenRound(window, budget);
    for (int use = 0; use < used.size() && budget.spend(16L * window.size); use++) {
      round.shrinkTo(0);
      Arrays.stream(window.indices(used.get(use))).forEach(round::add);
      for (int need = needs.size(); need < window.size; need++) {
        room[need] += round.admits(need) ? amounts[use] : 0;
      }
    }
    return room;
  }
}
