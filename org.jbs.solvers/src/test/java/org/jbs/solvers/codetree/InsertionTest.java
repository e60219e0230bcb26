package org.jbs.solvers.codetree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.codetree.internal.CodePatterns;
import org.jbs.solvers.codetree.internal.InsertionProblem;
import org.jbs.solvers.codetree.internal.Occupancy;
import org.jbs.solvers.internal.spi.Recheck;
import org.junit.jupiter.api.Test;

class InsertionTest {
  private static final InsertionProblem PROBLEM = new InsertionProblem();
  private static final List<String> EXACT =
      List.of("auto", "dynamic-program", "bounded-level", "bounded-moves");

  private static Result<Reassignment> solve(InsertionInstance instance, String algorithm) {
    return PROBLEM.solve(instance, Options.defaults().withAlgorithm(algorithm));
  }

  private static long cost(InsertionInstance instance, String algorithm) {
    return solve(instance, algorithm).value().orElseThrow().toLong();
  }

  private static void agreesWithBruteForce(InsertionInstance instance) {
    if (1L << instance.level() > instance.tree().freeBandwidth()) {
      assertThat(solve(instance, "auto").status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    int optimum = 1 + Trees.fewestMoves(instance);
    for (String algorithm : EXACT) {
      Result<Reassignment> result = solve(instance, algorithm);
      assertThat(result.value()).as("%s %s", algorithm, instance).contains(Rational.of(optimum));
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }
    assertThat(cost(instance, "greedy"))
        .isBetween((long) optimum, 1L + instance.level() * (optimum - 1L));
    assertThat(cost(instance, "dca")).isGreaterThanOrEqualTo(optimum);
    Bound bound = PROBLEM.quickBound(instance, () -> false);
    assertThat(PROBLEM.recheck(instance, bound.certificate(), () -> false))
        .isEqualTo(new Recheck.Proves(bound.value()));
  }

  @Test
  void exactMethodsAgreeWithBruteForceOnEveryTreeOfHeightThree() {
    List<List<Code>> trees = Trees.all(3, 0);
    assertThat(trees).hasSize(677);
    for (List<Code> codes : trees) {
      for (int level = 0; level <= 3; level++) {
        agreesWithBruteForce(new InsertionInstance(new CodeTree(3, codes), "new", level));
      }
    }
  }

  @Test
  void branchAndBoundAgreesWithTheTablesOnTallerTrees() {
    for (int seed = 0; seed < 120; seed++) {
      InsertionInstance instance = Trees.nearlyFull(7, 4 + seed % 2, seed);
      assertThat(cost(instance, "auto")).isEqualTo(cost(instance, "bounded-level"));
    }
  }

  @Test
  void nearlyFullTreesOfHeightNineAreProven() {
    for (int seed = 0; seed < 60; seed++) {
      assertThat(solve(Trees.nearlyFull(9, 3 + seed % 6, seed), "auto").status())
          .isEqualTo(Status.OPTIMAL);
    }
  }

  @Test
  void topDownGreedyFallsIntoTheTrapOfTheThesis() {
    int[][] greedyAndOptimum = {{5, 5}, {8, 7}, {14, 11}};
    for (int k = 2; k <= 4; k++) {
      InsertionInstance trap =
          new InsertionInstance(Trees.pattern(k + 3, CodePatterns::greedyTrap), "new", k + 1);
      assertThat(cost(trap, "greedy")).isEqualTo(greedyAndOptimum[k - 2][0]);
      assertThat(cost(trap, "dca")).isEqualTo(greedyAndOptimum[k - 2][0]);
      for (String algorithm : EXACT) {
        assertThat(cost(trap, algorithm)).isEqualTo(greedyAndOptimum[k - 2][1]);
      }
    }
  }

  @Test
  void greedyPaysTwiceTheLevelPlusOneOnItsTightFamily() {
    for (int level = 2; level <= 6; level++) {
      InsertionInstance chain =
          new InsertionInstance(Trees.pattern(level + 3, CodePatterns::greedyChain), "new", level);
      assertThat(cost(chain, "greedy")).isEqualTo(2 * level + 1);
      assertThat(cost(chain, "auto")).isEqualTo(4);
      assertThat(solve(chain, "greedy").guarantee().orElseThrow().ratio())
          .isEqualTo(Rational.of(level + 3));
    }
  }

  @Test
  void leftmostTiesCostGreedyOneMoveInASmallTree() {
    List<Code> codes = new ArrayList<>(List.of(new Code("a", 2, 0), new Code("b", 1, 3)));
    IntStream.of(4, 8, 10, 11, 13, 15).forEach(at -> codes.add(new Code("c" + at, 0, at)));
    InsertionInstance instance = new InsertionInstance(new CodeTree(4, codes), "new", 2);
    assertThat(cost(instance, "greedy")).isEqualTo(4);
    assertThat(cost(instance, "auto")).isEqualTo(3);
  }

  @Test
  void aSparseTreeMayBeVeryTall() {
    for (int height : new int[] {30, CodeTree.MAX_HEIGHT}) {
      CodeTree tree = Trees.pattern(height, codes -> codes.random(0, 500, 0, height - 12, 1));
      Result<Reassignment> result = solve(new InsertionInstance(tree, "new", height - 3), "auto");
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.value().orElseThrow().toLong()).isGreaterThan(20);
    }
  }

  @Test
  void theCheckerNamesEachKindOfFault() {
    InsertionInstance instance =
        new InsertionInstance(new CodeTree(2, List.of(new Code("a", 0, 1))), "new", 1);
    Function<List<Code>, String> fault =
        placed -> PROBLEM.check(instance, new Reassignment(placed)).get(0).message();
    Code room = new Code("new", 1, 1);
    assertThat(fault.apply(List.of())).contains("has no place");
    assertThat(fault.apply(List.of(new Code("new", 1, 0)))).contains("a (", "new (", "one path");
    assertThat(fault.apply(List.of(new Code("new", 1, 2)))).contains("outside");
    assertThat(fault.apply(List.of(new Code("new", 0, 2)))).contains("level 1, not 0");
    assertThat(fault.apply(List.of(room, room))).contains("twice");
    assertThat(fault.apply(List.of(room, new Code("b", 0, 0)))).contains("no code named b");
    assertThat(PROBLEM.value(instance, new Reassignment(List.of(room, new Code("a", 0, 1)))))
        .isEqualTo(Rational.ONE);
  }

  @Test
  void noPricesProveMoreThanTheOptimum() {
    Random random = new Random(1);
    InsertionInstance trap =
        new InsertionInstance(Trees.pattern(6, CodePatterns::greedyTrap), "new", 4);
    for (int trial = 0; trial < 300; trial++) {
      List<Certificate.Term> terms =
          Stream.of("1", "2", "3", "4")
              .map(
                  level -> new Certificate.Term(List.of(level), Rational.of(random.nextInt(15), 3)))
              .toList();
      Recheck recheck = PROBLEM.recheck(trap, new Certificate("level-prices", terms), () -> false);
      assertThat(((Recheck.Proves) recheck).bound()).isLessThanOrEqualTo(Rational.of(7));
    }
    assertThat(PROBLEM.recheck(trap, Certificate.of("level-prices", List.of("9")), () -> false))
        .isInstanceOf(Recheck.Fails.class);
  }

  @Test
  void theNearestFreePlaceIsNearest() {
    for (int seed = 0; seed < 40; seed++) {
      Occupancy tree = new Occupancy(5);
      new CodePatterns(tree, Trees.names("c")).random(4 + seed % 20, 99, 0, 2, seed);
      int level = seed % 3;
      for (int wish = 0; wish < 32 >> level; wish++) {
        int at = wish;
        Optional<Integer> nearest =
            IntStream.range(0, 32 >> level)
                .filter(place -> tree.obstacle(level, place).isEmpty())
                .boxed()
                .min(Comparator.comparingInt(place -> Math.abs(place - at)));
        assertThat(tree.nearestFree(level, at).orElse(-1)).isEqualTo((long) nearest.orElse(-1));
      }
    }
  }
}
