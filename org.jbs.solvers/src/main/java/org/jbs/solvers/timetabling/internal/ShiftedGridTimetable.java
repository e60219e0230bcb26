package org.jbs.solvers.timetabling.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.HeavySet;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.selection.internal.ShiftedGrid;
import org.jbs.solvers.timetabling.Timetable;
import org.jbs.solvers.timetabling.TimetableInstance;

/**
 * Approximates the shortest timetable of links within 1.5 × 5k²/(k-2)², by multiplicative weights
 * with the {@link ShiftedGrid} as the oracle.
 *
 * <p>By Kaski, Penttinen and Suomela, Corollary 1, which leaves the covering method open. Here each
 * demand is covered r times over, a link's price falling by a quarter each time, and the lengths
 * are divided by r. An oracle of ratio α shows that the optimum is at least the worth of the
 * demands divided by α times the price of its set. So r doubles until the length is within 1.5 of
 * the best such quotient, which takes r = O(log n) and at most nr calls of the oracle. A clique may
 * prove the ratio sooner. Links that still fit are added to each set.
 */
final class ShiftedGridTimetable implements Algorithm<TimetableInstance, Timetable> {
  private static final int[] PERIODS = {3, 4, 6, 12};
  private static final Rational LOSS = Rational.of(3, 2);
  private static final double DISCOUNT = 0.75;
  private static final int MAX_REPEATS = 1024;
  private static final long UNTIMED_STEPS = 1_500_000_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "shifted-grid",
        "Covers the demands by multiplicative weights, with sets from the shifted grid; needs links with a range of interference.",
        "at most 1.5 × 5k²/(k-2)² times the optimum, for the grid period k that it reports",
        ShiftedGrid.PAPER + ", Corollary 1");
  }

  @Override
  public Optional<String> failedPrecondition(TimetableInstance instance) {
    return ShiftedGrid.failedPrecondition(instance.layout());
  }

  @Override
  public void run(TimetableInstance instance, Search<Timetable> search) {
    ShiftedGrid grid = new ShiftedGrid(instance.layout().orElseThrow(), instance.graph(), search);
    Budget budget = Budget.of(search, UNTIMED_STEPS, search::interrupted);
    boolean finished = false;
    for (int period : PERIODS) {
      if (!new Covering(instance, grid, period, budget).run(search)) {
        break;
      }
      finished = true;
      grid.guarantee(ShiftedGrid.ratio(period).times(LOSS), "Corollary 1", period)
          .ifPresent(search::guarantee);
    }
    if (search.best().isEmpty()) {
      new FirstFitTimetable().run(instance, search);
    }
    if (!finished) {
      search.warn("no guarantee: the covering did not run to its end; a longer time limit lets it");
    }
  }

  /** The covering for one period. */
  private static final class Covering {
    private final TimetableInstance instance;
    private final Adjacency graph;
    private final ShiftedGrid grid;
    private final int period;
    private final Budget budget;
    private final double[] demands;
    private double quotient;

    Covering(TimetableInstance instance, ShiftedGrid grid, int period, Budget budget) {
      this.instance = instance;
      this.grid = grid;
      this.period = period;
      this.budget = budget;
      graph = Adjacency.of(instance.graph());
      demands =
          IntStream.range(0, graph.size()).mapToDouble(instance.graph().weights()::get).toArray();
    }

    /** Tells whether a timetable within the ratio was offered. */
    boolean run(Search<Timetable> search) {
      for (int repeats = 1; repeats <= MAX_REPEATS && cover(repeats, search); repeats *= 2) {
        double clique =
            search.bound().orElseThrow().value().times(ShiftedGrid.ratio(period)).toDouble();
        if (search.value().orElseThrow().toDouble()
            <= LOSS.toDouble() * Math.max(quotient, clique) * (1 - 1e-9)) {
          return true;
        }
      }
      return false;
    }

    private boolean cover(int repeats, Search<Timetable> search) {
      double[] covered = Arrays.stream(demands).map(demand -> demand > 0 ? 0 : repeats).toArray();
      List<int[]> sets = new ArrayList<>();
      DoubleArrayList lengths = new DoubleArrayList();
      while (Arrays.stream(covered).anyMatch(times -> times < repeats)) {
        long[] prices = prices(covered, repeats);
        WeightedGraph priced = new WeightedGraph(graph, prices);
        HeavySet found = grid.solve(priced, period, budget);
        if (!found.isProven() || found.weight() == 0) {
          return false;
        }
        double worth =
            IntStream.range(0, prices.length)
                .mapToDouble(link -> prices[link] * demands[link])
                .sum();
        quotient = Math.max(quotient, worth / found.weight());
        int[] set =
            priced.firstFit(
                IntStream.concat(
                        Arrays.stream(found.nodes()),
                        IntStream.range(0, prices.length).filter(link -> prices[link] > 0))
                    .toArray());
        double step = Arrays.stream(set).mapToDouble(link -> demands[link]).min().orElseThrow();
        Arrays.stream(set).forEach(link -> covered[link] += step / demands[link]);
        sets.add(set);
        lengths.add(step / repeats);
      }
      search.offer(Slices.rounded(instance, sets, lengths.toDoubleArray()));
      return true;
    }

    private long[] prices(double[] covered, int repeats) {
      double[] prices = new double[demands.length];
      Arrays.setAll(
          prices,
          link ->
              covered[link] < repeats
                  ? StrictMath.pow(DISCOUNT, covered[link]) / demands[link]
                  : 0);
      double sum = Arrays.stream(prices).sum();
      return Arrays.stream(prices).mapToLong(price -> (long) (price / sum * 1e15)).toArray();
    }
  }
}
