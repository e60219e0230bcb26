package org.jbs.solvers.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

class StationIndexTest {
  private static final int UNLIMITED = 1000;

  /** On a grid of tenths, many points coincide or lie on a boundary that doubles misjudge. */
  @Property(tries = 200, seed = "1")
  void findsWhatWholeNumbersSay(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(80);
    int[] xs = random.ints(size, 0, 15).toArray();
    int[] ys = random.ints(size, 0, 15).toArray();
    int[] ranges =
        random.ints(size, 0, 7 + random.nextInt(3)).map(r -> r > 6 ? UNLIMITED : r).toArray();
    Points points = Points.inPlane(Points.numbered("p", size), tenths(xs), tenths(ys));
    StationIndex index = new StationIndex(points, tenths(ranges));
    for (int next = 0; next < size; next++) {
      int point = next;
      IntUnaryOperator squared =
          at ->
              (xs[at] - xs[point]) * (xs[at] - xs[point])
                  + (ys[at] - ys[point]) * (ys[at] - ys[point]);
      List<Integer> reaching =
          IntStream.range(0, size)
              .filter(at -> squared.applyAsInt(at) <= ranges[at] * ranges[at])
              .boxed()
              .toList();
      List<Integer> exact = new ArrayList<>();
      index.anyReaching(points, point, station -> !exact.add(station));
      assertThat(exact.stream().sorted().toList()).isEqualTo(reaching);
      List<Integer> near = new ArrayList<>();
      index.anyNear(
          points.x(point),
          points.y(point),
          Double.POSITIVE_INFINITY,
          place -> !near.add(index.stations()[place]));
      assertThat(near).containsAll(reaching);
      assertThat(Arrays.stream(index.nearestReaching(points, point, 3)).map(squared).toArray())
          .isEqualTo(reaching.stream().mapToInt(squared::applyAsInt).sorted().limit(3).toArray());
    }
  }

  private static Decimals tenths(int[] values) {
    return Decimals.of(
        Arrays.stream(values)
            .mapToDouble(value -> value == UNLIMITED ? Double.POSITIVE_INFINITY : value / 10.0)
            .toArray());
  }
}
