package org.jbs.solvers.scheduling.internal.plane;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Tiles the plane with squares of side 2R in four labels, and gives each round to one label.
 *
 * <p>With ranges of at most R and stations at least Δ apart the ratio is (16 / π) ((6R + Δ) / Δ)²:
 * Erlebach et al., Joint Base Station Scheduling, WAOA 2004, Theorem 6. A round costs about O(m log
 * n). Departures: the paper tests only that the new user is undisturbed, and we also test that the
 * new disk spares those already served; squares are half-open instead of shifted; a turn in which
 * nobody is served takes no round.
 */
final class GridGreedy implements Algorithm<SchedulingInstance, Schedule> {
  private static final String SOURCE = PlaneAlgorithms.PAPER + ", WAOA 2004, Theorem 6";
  private static final int LABELS = 4;

  /** 16 / π, rounded up. */
  private static final Rational FACTOR = Rational.of(5_092_959, 1_000_000);

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "grid-greedy",
        "Serves four classes of grid squares in turn; needs ranges, distinct sites, plain disks and no pins.",
        "at most (16 / pi) ((6R + D) / D)^2 times the optimum, for range R and station spacing D",
        SOURCE);
  }

  @Override
  public Optional<String> failedPrecondition(SchedulingInstance instance) {
    return Spacing.failedPrecondition(instance);
  }

  @Override
  public void run(SchedulingInstance instance, Search<Schedule> search) {
    Points stations = instance.stations();
    BigDecimal side = Spacing.longestRange(instance).multiply(BigDecimal.valueOf(2));
    int[] labels = new int[stations.size()];
    Arrays.setAll(
        labels,
        at -> parity(stations.xs().exact(at), side) + 2 * parity(stations.ys().exact(at), side));
    List<int[]> groups =
        IntStream.range(0, LABELS)
            .mapToObj(
                label ->
                    IntStream.range(0, labels.length).filter(at -> labels[at] == label).toArray())
            .toList();
    if (GreedyRounds.run(instance, search, (waiting, station, user) -> station, groups)) {
      search.guarantee(new Guarantee(Spacing.ratio(instance, FACTOR), SOURCE, false));
    }
  }

  private static int parity(BigDecimal coordinate, BigDecimal side) {
    return side.signum() > 0
            && coordinate.divide(side, 0, RoundingMode.FLOOR).toBigInteger().testBit(0)
        ? 1
        : 0;
  }
}
