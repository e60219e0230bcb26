package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.scheduling.internal.proof.ExactSearch.Verdict;

/**
 * Fits the needs of a window into a number of rounds by fixing one round after another.
 *
 * <p>The covering LP over what is left either refutes a node or suggests a round. If that fails,
 * the node tries every maximal round that serves its heaviest need and is heavy enough to leave no
 * more weight than the other rounds can take. Refuted nodes are remembered.
 */
final class RoundBranching {
  /** The most rounds that the exhaustive search fixes one inside the other. */
  static final int DEEPEST = 150;

  private static final int MOST_REMEMBERED = 100_000;
  private static final int CHOICES = 3;

  private final Window window;
  private final SplittableRandom random;
  private final Object2IntMap<IntList> tooFew = new Object2IntOpenHashMap<>();
  private final List<int[]> chosen = new ArrayList<>();
  private final List<int[]> known;
  private boolean tooDeep;

  RoundBranching(Window window, List<int[]> known, SplittableRandom random) {
    this.window = window;
    this.known = known;
    this.random = random;
  }

  /** Searches exhaustively. */
  Verdict fit(int limit, Budget budget) {
    chosen.clear();
    if (branch(window.demands(), limit, known, 0, budget)) {
      return Verdict.FITS;
    }
    return isExhaustive(budget) ? Verdict.REFUTED : Verdict.UNDECIDED;
  }

  /** After a success: returns the needs of each round. */
  List<int[]> rounds() {
    return List.copyOf(chosen);
  }

  /** Follows the LP without turning back. */
  boolean dive(int limit, Budget budget) {
    chosen.clear();
    int[] demands = window.demands();
    List<int[]> rounds = known;
    while (!isMet(demands) && !budget.isOver()) {
      int left = limit - chosen.size();
      RoundCover cover = new RoundCover(window, demands, rounds, random);
      cover.descend(0, 0, budget);
      if (!cover.isSolved() || cover.value() > left + Weigher.MARGIN) {
        return false;
      }
      List<RoundCover.Use> uses = cover.uses();
      RoundCover.Use use = uses.get(random.nextInt(Math.min(CHOICES, uses.size())));
      demands = take(cover.filled(use.round(), budget), Math.max(1, (int) use.amount()), demands);
      rounds = cover.promisingRounds();
    }
    return isMet(demands) && chosen.size() <= limit;
  }

  private boolean branch(int[] demands, int limit, List<int[]> rounds, int depth, Budget budget) {
    if (isMet(demands)) {
      return true;
    }
    IntList key = IntArrayList.wrap(demands);
    tooDeep |= depth > DEEPEST;
    if (tooFew.getInt(key) >= limit || !isExhaustive(budget)) {
      return false;
    }
    RoundCover cover = new RoundCover(window, demands, rounds, random);
    Optional<Weighing> weighing = new Weigher(cover).weigh(limit, budget);
    if (weighing.isPresent() && weighing.get().rounds() <= limit) {
      List<int[]> promising = cover.promisingRounds();
      Predicate<int[]> leadsOn =
          round -> {
            int before = chosen.size();
            boolean fits = branch(take(round, 1, demands), limit - 1, promising, depth + 1, budget);
            chosen.subList(fits ? chosen.size() : before, chosen.size()).clear();
            return fits;
          };
      long[] weights = weighing.get().weights();
      long least = weighing.get().total() - (limit - 1) * weighing.get().heaviest();
      if (leadsOn.test(cover.filled(cover.uses().get(0).round(), budget))
          || MaximalRounds.any(window, open(demands, weights), weights, least, leadsOn, budget)) {
        return true;
      }
    }
    if (isExhaustive(budget) && tooFew.size() < MOST_REMEMBERED) {
      tooFew.put(key, limit);
    }
    return false;
  }

  /** Returns the needs that are left: leaders of pinned rounds first, then the heaviest. */
  private int[] open(int[] demands, long[] weights) {
    int[] open = IntStream.range(0, window.size).filter(need -> demands[need] > 0).toArray();
    IntArrays.stableSort(open, (a, b) -> Long.compare(weights[b], weights[a]));
    IntArrays.stableSort(
        open,
        (a, b) -> Boolean.compare(window.needs.get(b).hasRound(), window.needs.get(a).hasRound()));
    return open;
  }

  /** Fixes copies of a round, each without the needs that are met by then. */
  private int[] take(int[] round, int copies, int[] demands) {
    int[] left = demands.clone();
    for (int copy = 0; copy < copies; copy++) {
      int[] leaders = Arrays.stream(round).filter(need -> left[need] > 0).toArray();
      Arrays.stream(leaders).forEach(need -> left[need]--);
      chosen.add(
          Arrays.stream(leaders).flatMap(need -> Arrays.stream(window.party[need])).toArray());
    }
    return left;
  }

  private boolean isExhaustive(Budget budget) {
    return !tooDeep && !budget.isOver();
  }

  private static boolean isMet(int[] demands) {
    return Arrays.stream(demands).allMatch(demand -> demand == 0);
  }
}
