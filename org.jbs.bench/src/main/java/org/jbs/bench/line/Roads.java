package org.jbs.bench.line;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.scheduling.SchedulingInstance;

/** Seeded roads with a station for every 10 km. */
enum Roads {
  /** Stations up to 4 km off their even places, and users anywhere. */
  UNEVEN,

  /** Stations and users anywhere. */
  RANDOM,

  /** Uneven stations, and users spread so evenly that every stretch is full. */
  FULL;

  private static final int SPACING = 10_000;
  private static final int SHIFT = 4_000;

  SchedulingInstance instance(int stations, int users, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double length = (double) stations * SPACING;
    return SchedulingInstance.of(
        points(
            "s",
            stations,
            at ->
                this == RANDOM
                    ? random.nextDouble(length)
                    : (at + 0.5) * SPACING + random.nextInt(-SHIFT, SHIFT)),
        points(
            "u",
            users,
            at ->
                this == FULL
                    ? (at + random.nextDouble()) * length / users
                    : random.nextDouble(length)));
  }

  private static Points points(String prefix, int count, IntToDoubleFunction position) {
    double[] metres = IntStream.range(0, count).mapToDouble(position).map(Math::rint).toArray();
    return Points.onLine(Points.numbered(prefix, count), Decimals.of(metres));
  }
}
