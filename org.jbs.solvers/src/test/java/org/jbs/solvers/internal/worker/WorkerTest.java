package org.jbs.solvers.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jbs.solvers.internal.worker.IntegerModel.NO_LOWER;
import static org.jbs.solvers.internal.worker.IntegerModel.not;
import static org.jbs.solvers.internal.worker.LinearProgram.INFINITY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorkerTest {
  private static final WorkerEffort EFFORT = WorkerEffort.work(5);
  private static final Search<Long> SEARCH = Searches.of(Options.defaults());
  private static final Worker WORKER = Worker.open(SEARCH);

  @AfterEach
  void nothingFailed() {
    assertThat(Searches.warnings(SEARCH)).isEmpty();
  }

  @AfterAll
  static void close() {
    WORKER.close();
  }

  @Test
  void aProgramGrowsByColumnsAndRows() {
    try (LinearProgram cover = WORKER.minimise()) {
      IntStream.range(0, 3).forEach(row -> cover.addRow(1, INFINITY));
      cover.addColumn(0, INFINITY, 1, new int[] {0, 1});
      assertThat(cover.solve(EFFORT)).isEmpty();
      cover.addColumn(0, INFINITY, 1, new int[] {1, 2});
      assertThat(cover.solve(EFFORT).orElseThrow().objective()).isCloseTo(2, within(1e-9));
      cover.addColumn(0, INFINITY, 1, new int[] {0, 2});
      assertThat(
              IntStream.range(0, 3).mapToDouble(cover.solve(EFFORT).orElseThrow()::dual).toArray())
          .containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-9));
      int cut = cover.addRow(2, INFINITY, 0, 1, 2);
      assertThat(cover.solve(EFFORT).orElseThrow().dual(cut)).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void laterSolvesStartFromTheLastBasis() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<int[]> some = () -> random.ints(0, 150).distinct().limit(8).toArray();
    try (LinearProgram packing = WORKER.maximise()) {
      IntStream.range(0, 150).forEach(row -> packing.addRow(-INFINITY, 1));
      IntStream.range(0, 300).forEach(column -> packing.addColumn(0, INFINITY, 1, some.get()));
      long cold = packing.solve(EFFORT).orElseThrow().iterations();
      packing.addColumn(0, INFINITY, 1.3, some.get());
      assertThat(packing.solve(EFFORT).orElseThrow().iterations()).isLessThan(cold / 3);
      packing.addRow(-INFINITY, 0.2, some.get());
      assertThat(packing.solve(EFFORT).orElseThrow().iterations()).isLessThan(cold / 3);
    }
  }

  @Test
  void aKnapsackIsSolvedAndItsProgressStreamed() {
    IntegerModel model = new IntegerModel();
    int[] items = IntStream.range(0, 4).map(item -> model.newBoolean()).toArray();
    model.addLinear(NO_LOWER, 10, items, new long[] {5, 4, 6, 3});
    model.maximise(items, new long[] {10, 40, 30, 50});
    model.hint(items[0], 1);
    List<Long> bounds = new ArrayList<>();
    IntegerResult result =
        WORKER.solve(
            model,
            EFFORT.with("log_to_stdout:true"),
            progress -> progress.bound().ifPresent(bounds::add));
    assertThat(result.verdict()).isEqualTo(Verdict.OPTIMAL);
    assertThat(result.objective()).isEqualTo(90);
    assertThat(result.holds(items[1]) && result.holds(not(items[2]))).isTrue();
    assertThat(bounds).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(90L);
  }

  @Test
  void intervalsDoNotOverlapUnlessAbsent() {
    IntegerModel model = new IntegerModel();
    int[] starts = IntStream.range(0, 3).map(job -> model.newInteger(0, 20)).toArray();
    int present = model.newBoolean();
    model.addSum(10, 20, new int[] {starts[2]}, not(present));
    model.addNoOverlap(
        model.newInterval(starts[0], 2),
        model.newInterval(starts[1], 3),
        model.newInterval(starts[2], 4, present));
    model.minimise(starts);
    assertThat(WORKER.solve(model, EFFORT).objective()).isEqualTo(7);
  }

  @Test
  void contradictingClausesAreInfeasible() {
    IntegerModel model = new IntegerModel();
    int[] flags = IntStream.range(0, 3).map(flag -> model.newBoolean()).toArray();
    model.addClause(not(flags[0]), flags[1]);
    model.addAtMostOne(flags[1], flags[2]);
    model.addClause(flags[0]);
    model.addClause(flags[2]);
    IntegerResult result = WORKER.solve(model, EFFORT);
    assertThat(result.verdict()).isEqualTo(Verdict.INFEASIBLE);
  }

  /** With all of its presolve, CP-SAT 9.15 overflows on this model and calls 8 optimal. */
  @Test
  void largeFactorsDoNotGiveAFalseOptimum() {
    IntegerModel model = new IntegerModel();
    int[] flags = IntStream.range(0, 6).map(flag -> model.newBoolean()).toArray();
    model.addAtMostOne(flags[2], flags[3], not(flags[5]));
    long[] factors = {700_000_001, 1_500_000_002, 900_000_003, 1_500_000_001, 1_200_000_002};
    model.addLinear(NO_LOWER, 2_900_000_004L, new int[] {1, 2, 3, 4, 5}, factors, flags[0]);
    model.maximise(flags, new long[] {1, 2, 4, 3, 5, 1});
    assertThat(WORKER.solve(model, EFFORT).bound()).hasValue(12);
  }

  @Test
  void aWorkLimitGivesTheSameResultEveryTime() {
    IntegerResult first = WORKER.solve(HardModel.create(), WorkerEffort.work(0.02));
    IntegerResult second = WORKER.solve(HardModel.create(), WorkerEffort.work(0.02).withThreads(4));
    assertThat(first.verdict()).isEqualTo(Verdict.FEASIBLE);
    assertThat(second).usingRecursiveComparison().isEqualTo(first);
  }

  @Test
  void aTimedSolveOnSeveralThreadsEndsAtItsOwnLimit() {
    Search<Long> timed = Searches.of(Options.defaults().withTimeLimit(Duration.ofHours(1)));
    WorkerEffort brief =
        WorkerEffort.untilStopped(timed, 1).withThreads(2).withTimeLimit(Duration.ofSeconds(1));
    try (Worker worker = Worker.open(timed)) {
      assertThat(worker.solve(HardModel.create(), brief).verdict()).isNotEqualTo(Verdict.OPTIMAL);
      assertThat(worker.solve(new IntegerModel(), EFFORT).verdict()).isEqualTo(Verdict.OPTIMAL);
    }
    assertThat(Searches.warnings(timed)).isEmpty();
  }
}
