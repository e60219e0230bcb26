package org.jbs.solvers.internal.setcover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.contract.Subsets;
import org.jbs.solvers.internal.run.Budget;
import org.junit.jupiter.api.Test;

/** Holds each search alone against brute force, on systems whose relaxation leaves a gap. */
class PartialSearchesTest {
  private static final int SETS = 13;
  private static final int SYSTEMS = 240;

  private static final class Drawn {
    final long[] costs;
    final int[] holders;
    final int[] needs;
    final long[] weights;
    final boolean budgeted;
    final long cap;
    final PartialSystem problem;
    final long optimum;

    Drawn(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      costs = random.longs(SETS, seed % 2, seed % 4 == 1 ? 2 : 9).toArray();
      holders =
          IntStream.range(0, 45)
              .map(at -> random.ints(4, 0, SETS).map(set -> 1 << set).reduce(0, (a, b) -> a | b))
              .toArray();
      int times = 1 + seed / 3 % 3;
      needs = Arrays.stream(holders).map(sets -> Math.min(times, Integer.bitCount(sets))).toArray();
      weights = random.longs(holders.length, 1, 7).toArray();
      budgeted = seed % 3 == 0;
      cap = seed % 3 == 1 ? 0 : random.nextLong(budgeted ? Arrays.stream(costs).sum() / 2 : 50);
      SetSystem.Builder system = SetSystem.builder(costs);
      Arrays.stream(holders).forEach(sets -> system.element(Subsets.members(sets)));
      problem = new PartialSystem(system.build(), needs, weights, budgeted, cap);
      optimum = IntStream.range(0, 1 << SETS).mapToLong(this::objective).min().orElseThrow();
    }

    long objective(int[] sets) {
      return objective(Arrays.stream(sets).map(set -> 1 << set).sum());
    }

    long objective(int choice) {
      long cost = 0;
      for (int set = 0; set < SETS; set++) {
        cost += (choice >> set & 1) * costs[set];
      }
      long lost = 0;
      for (int element = 0; element < holders.length; element++) {
        lost += Integer.bitCount(holders[element] & choice) < needs[element] ? weights[element] : 0;
      }
      return (budgeted ? cost : lost) > cap ? Long.MAX_VALUE : budgeted ? lost : cost;
    }
  }

  @Test
  void branchingInShortTurnsEndsInTheOptimum() {
    int gaps = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      Drawn drawn = new Drawn(seed);
      PartialRelaxation relaxation = new PartialRelaxation(drawn.problem);
      relaxation.improve(Long.MAX_VALUE, steps(200_000));
      assertThat(relaxation.bound()).as("seed %s", seed).isLessThanOrEqualTo(drawn.optimum);
      gaps += relaxation.bound() < drawn.optimum ? 1 : 0;
      PartialBranching branching = new PartialBranching(drawn.problem, relaxation, steps(1));
      boolean finished = false;
      for (int turn = 0; turn < 100_000 && !finished; turn++) {
        finished = branching.search(steps(20_000));
      }
      assertThat(finished).isTrue();
      assertThat(drawn.objective(branching.best())).as("seed %s", seed).isEqualTo(drawn.optimum);
    }
    assertThat(gaps).isGreaterThan(SYSTEMS / 4);
  }

  @Test
  void annealingKeepsTheCapAndMendsMostOfWhatGreedyMisses() {
    int greedyMisses = 0;
    int misses = 0;
    for (int seed = 0; seed < SYSTEMS; seed++) {
      Drawn drawn = new Drawn(seed);
      int[] start = PartialGreedy.of(drawn.problem);
      long found =
          drawn.objective(new PartialAnnealing(drawn.problem, seed).cool(start, steps(300_000)));
      assertThat(drawn.objective(start)).isBetween(found, Long.MAX_VALUE - 1);
      greedyMisses += drawn.objective(start) > drawn.optimum ? 1 : 0;
      misses += found > drawn.optimum ? 1 : 0;
    }
    assertThat(misses).isLessThan(greedyMisses / 2);
  }

  private static Budget steps(long count) {
    return new Budget(count, () -> false);
  }
}
