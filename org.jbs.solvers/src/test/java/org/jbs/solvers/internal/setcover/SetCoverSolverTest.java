package org.jbs.solvers.internal.setcover;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Searches;
import org.jbs.solvers.internal.worker.Worker;
import org.junit.jupiter.api.Test;

class SetCoverSolverTest {
  private static final long[] COST_SPREADS = {1, 3, 100, 50_000_000_000_000L};

  private static SetSystem randomSystem(long seed, int leastCost) {
    SplittableRandom random = new SplittableRandom(seed);
    int sets = 1 + random.nextInt(14);
    long spread = COST_SPREADS[random.nextInt(COST_SPREADS.length)];
    SetSystem.Builder system =
        SetSystem.builder(random.longs(sets, leastCost, spread + 1).toArray());
    for (int left = random.nextInt(45); left > 0; left--) {
      system.element(random.ints(2 + random.nextInt(4), 0, sets).distinct().toArray());
    }
    return system.build();
  }

  private static long optimum(SetSystem system) {
    int[] masks = new int[system.elements()];
    Arrays.setAll(masks, element -> Arrays.stream(system.setsOf(element)).map(s -> 1 << s).sum());
    long best = Long.MAX_VALUE;
    for (int choice = 0; choice < 1 << system.sets(); choice++) {
      int covered = 0;
      while (covered < masks.length && (masks[covered] & choice) != 0) {
        covered++;
      }
      if (covered == masks.length) {
        best = Math.min(best, system.cost(BitSet.valueOf(new long[] {choice}).stream().toArray()));
      }
    }
    return best;
  }

  private static void assertCovers(SetSystem system, int[] cover) {
    assertTrue(Arrays.stream(system.coverCounts(cover)).allMatch(count -> count > 0));
  }

  private static SetSystem torus(int side) {
    SetSystem.Builder system = SetSystem.unweighted(side * side);
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        system.element(
            row * side + column,
            row * side + (column + 1) % side,
            row * side + (column + side - 1) % side,
            (row + 1) % side * side + column,
            (row + side - 1) % side * side + column);
      }
    }
    return system.build();
  }

  @Property(tries = 300, seed = "1")
  void provesTheOptimumWithAffordablePrices(@ForAll long seed) {
    SetSystem system = randomSystem(seed, (int) (seed & 1));
    SetCoverSolver solver = new SetCoverSolver(system, seed, progress -> {});
    solver.solve(new Budget(SetCoverSolver.FIXED_WORK, () -> false));
    assertCovers(system, solver.cover());
    assertEquals(optimum(system), system.cost(solver.cover()));
    assertEquals(solver.cost(), solver.bound());
    for (int set = 0; set < system.sets(); set++) {
      Rational worth =
          Arrays.stream(system.elementsOf(set))
              .mapToObj(solver.prices()::price)
              .reduce(Rational.ZERO, Rational::plus);
      assertTrue(worth.compareTo(Rational.of(system.cost(set))) <= 0);
    }
  }

  @Property(tries = 300, seed = "2")
  void branchingAloneFindsTheOptimum(@ForAll long seed) {
    SetSystem system = randomSystem(seed, 1);
    BranchAndBound search = new BranchAndBound(Budget.until(() -> false));
    int[] cover =
        Objects.requireNonNull(
            search.cheapestBelow(optimum(system) + 1, system, new Relaxation(system)));
    assertTrue(search.isFinished());
    assertCovers(system, cover);
    assertEquals(optimum(system), system.cost(cover));
  }

  @Property(tries = 300, seed = "4")
  void sweepingAloneFindsTheOptimum(@ForAll long seed) {
    SetSystem system = randomSystem(seed, 1);
    Budget budget = Budget.until(() -> false);
    Relaxation relaxation = new Relaxation(system);
    relaxation.improve(Long.MAX_VALUE, budget.part(100_000));
    Sweep sweep = Sweep.of(system, budget).orElseThrow();
    long optimum = optimum(system);
    assertNull(new SweepProgram(system, sweep, relaxation.prices()).cheapestBelow(optimum, budget));
    int[] cover =
        Objects.requireNonNull(
            new SweepProgram(system, sweep, relaxation.prices())
                .cheapestBelow(optimum + 1 + (seed & 3), budget));
    assertCovers(system, cover);
    assertEquals(optimum, system.cost(cover));
  }

  @Property(tries = 200, seed = "3")
  void greedyKeepsItsRatio(@ForAll long seed) {
    SetSystem system = randomSystem(seed, 0);
    int[] cover = GreedyCover.of(system);
    assertCovers(system, cover);
    Rational allowed = GreedyCover.ratio(system).times(Rational.of(optimum(system)));
    assertTrue(Rational.of(system.cost(cover)).compareTo(allowed) <= 0);
  }

  @Test
  void cpSatClosesAPart() {
    SetSystem system = torus(6);
    Part part = new Part(system.restrictedTo(IntStream.range(0, system.elements()).toArray()));
    try (Worker worker = Worker.open(Searches.of(Options.defaults()))) {
      IntegerCover.solve(part, worker, Duration.ofMinutes(1), () -> {});
    }
    assertCovers(system, part.incumbent.cover());
    assertEquals(8, part.incumbent.cost());
    assertEquals(8, part.bound());
  }

  @Test
  void windowsImproveALargeCoverTheSameWayEachTime() {
    SetSystem system = torus(75);
    List<int[]> covers = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      SetCoverSolver solver = new SetCoverSolver(system, 7, progress -> {});
      solver.solve(new Budget(30_000_000, () -> false));
      assertEquals(75 * 75 / 5, solver.bound());
      covers.add(solver.cover());
    }
    assertCovers(system, covers.get(0));
    assertTrue(covers.get(0).length < GreedyCover.of(system).length);
    assertArrayEquals(covers.get(0), covers.get(1));
  }
}
