package org.jbs.solvers.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;

class ColumnGenerationTest {
  @Property(tries = 150, seed = "1")
  void reachesTheExactOptimumInShortTurns(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = 1 + random.nextInt(12);
    long unit = random.nextBoolean() ? 1 : 1_000_000_000;
    Rational[] demands =
        random.longs(rows, 1, 5).mapToObj(n -> Rational.of(n * unit)).toArray(Rational[]::new);
    List<int[]> sets =
        Stream.concat(
                IntStream.range(0, rows).mapToObj(row -> new int[] {row}),
                Stream.generate(() -> random.ints(4, 0, rows).distinct().sorted().toArray())
                    .limit(25))
            .toList();
    CoverSimplex simplex =
        new CoverSimplex(Arrays.stream(demands).mapToDouble(Rational::toDouble).toArray());
    ToDoubleFunction<int[]> worth =
        set -> Arrays.stream(set).mapToDouble(row -> simplex.prices()[row]).sum();
    Pricing dearest =
        budget -> {
          int[] set = sets.stream().max(Comparator.comparingDouble(worth)).orElseThrow();
          simplex.add(set);
          return worth.applyAsDouble(set) > 1 + 1e-9;
        };
    Budget turn;
    do {
      turn = new Budget(300, () -> false);
      ColumnGeneration.run(simplex, dearest, 0, turn);
    } while (turn.isSpent());

    Rational optimum = ExactLp.shortestCover(sets, demands);
    assertThat(simplex.length()).isCloseTo(optimum.toDouble(), withinPercentage(1e-7));
    List<Rational> lengths = new ExactBasis(simplex).lengths(List.of(demands)).orElseThrow();
    assertThat(lengths.stream().reduce(Rational::plus)).contains(optimum);
  }
}
