package org.jbs.solvers.spectrum;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;

/** Small random instances, and their allocations by plain enumeration. */
final class BruteForce {
  private final SpectrumInstance instance;
  private final int size;

  BruteForce(SpectrumInstance instance) {
    this.instance = instance;
    size = instance.size();
  }

  static SpectrumInstance random(long seed, int mostTerminals, int largestDemand) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int size = Math.max(random.nextInt(mostTerminals + 1), random.nextInt(mostTerminals + 1));
    int sectors = 1 + random.nextInt(2 * size + 1);
    double density = 0.2 + 0.6 * random.nextDouble();
    Graph.Builder conflicts = Graph.builder(Points.numbered("t", size));
    for (int terminal = 0; terminal < size; terminal++) {
      for (int other = 0; other < terminal; other++) {
        if (random.nextDouble() < density) {
          conflicts.edge(terminal, other);
        }
      }
    }
    return SpectrumInstance.inSectors(
        conflicts
            .build()
            .withWeights(
                Decimals.of(random.ints(size, 1, largestDemand + 1).asDoubleStream().toArray())),
        Points.numbered("s", sectors),
        random.ints(size, 0, sectors).toArray(),
        BigDecimal.valueOf(random.nextInt(1 + (largestDemand + 1) / 2)));
  }

  static SpectrumInstance cycle(int guard, double... demands) {
    Graph.Builder conflicts = Graph.builder(Points.numbered("t", demands.length));
    IntStream.range(0, demands.length)
        .forEach(terminal -> conflicts.edge(terminal, (terminal + 1) % demands.length));
    return SpectrumInstance.of(
        conflicts.build().withWeights(Decimals.of(demands)), BigDecimal.valueOf(guard));
  }

  boolean interfere(int terminal, int other) {
    return instance.sectorOf(terminal) == instance.sectorOf(other)
        || instance.conflicts().adjacent(terminal, other);
  }

  long interferingPairs() {
    return IntStream.range(0, size)
        .mapToLong(one -> IntStream.range(0, one).filter(other -> interfere(one, other)).count())
        .sum();
  }

  long gap(int terminal, int other) {
    return instance.sectorOf(terminal) == instance.sectorOf(other)
        ? 0
        : instance.guard().longValueExact();
  }

  long demand(int terminal) {
    return instance.demand(terminal).longValueExact();
  }

  /** Returns the spans that the orders of the terminals need: s_min is the least, τ the most. */
  LongSummaryStatistics spansOfOrders() {
    LongSummaryStatistics spans = new LongSummaryStatistics();
    stack(new long[size], 0, 0, spans);
    return spans;
  }

  private void stack(long[] ends, int placed, long span, LongSummaryStatistics spans) {
    if (Integer.bitCount(placed) == size) {
      spans.accept(span);
    }
    for (int terminal = 0; terminal < size; terminal++) {
      if ((placed >> terminal & 1) == 0) {
        long start = 0;
        for (int other = 0; other < size; other++) {
          if ((placed >> other & 1) != 0 && interfere(terminal, other)) {
            start = Math.max(start, ends[other] + gap(terminal, other));
          }
        }
        ends[terminal] = start + demand(terminal);
        stack(ends, placed | 1 << terminal, Math.max(span, ends[terminal]), spans);
      }
    }
  }

  long cliqueBound() {
    long widest = 0;
    for (int set = 1; set < 1 << size; set++) {
      int[] members = BitSet.valueOf(new long[] {set}).stream().toArray();
      if (Arrays.stream(members)
          .allMatch(one -> Arrays.stream(members).allMatch(other -> interfere(one, other)))) {
        long guards = Arrays.stream(members).map(instance::sectorOf).distinct().count() - 1;
        widest =
            Math.max(
                widest,
                Arrays.stream(members).mapToLong(this::demand).sum()
                    + guards * instance.guard().longValueExact());
      }
    }
    return widest;
  }

  /** Returns all integer points: both ends of every terminal, then the order of every pair. */
  List<long[]> points(long span) {
    List<long[]> points = new ArrayList<>();
    place(new long[2 * size], 0, span, points);
    return points;
  }

  private void place(long[] ends, int terminal, long span, List<long[]> points) {
    if (terminal == size) {
      LongArrayList point = new LongArrayList(ends);
      for (int one = 0; one < size; one++) {
        for (int other = one + 1; other < size; other++) {
          if (interfere(one, other)) {
            point.add(ends[2 * one] < ends[2 * other] ? 1 : 0);
          }
        }
      }
      points.add(point.toLongArray());
      return;
    }
    for (long start = 0; start <= span; start++) {
      for (long end = start + demand(terminal); end <= span; end++) {
        boolean free = true;
        for (int other = 0; other < terminal; other++) {
          long apart = Math.max(start, ends[2 * other]) - Math.min(end, ends[2 * other + 1]);
          free &= !interfere(terminal, other) || apart >= gap(terminal, other);
        }
        if (free) {
          ends[2 * terminal] = start;
          ends[2 * terminal + 1] = end;
          place(ends, terminal + 1, span, points);
        }
      }
    }
  }

  /** Returns the dimension of the affine hull of points with small coordinates. */
  static int dimension(List<long[]> points) {
    List<double[]> basis = new ArrayList<>();
    for (long[] point : points) {
      double[] rest =
          IntStream.range(0, point.length)
              .mapToDouble(axis -> (double) (point[axis] - points.get(0)[axis]))
              .toArray();
      for (double[] unit : basis) {
        double share = dot(rest, unit);
        Arrays.setAll(rest, axis -> rest[axis] - share * unit[axis]);
      }
      double length = Math.sqrt(dot(rest, rest));
      if (length > 1e-6) {
        basis.add(Arrays.stream(rest).map(coordinate -> coordinate / length).toArray());
      }
    }
    return points.isEmpty() ? -1 : basis.size();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < one.length; axis++) {
      sum += one[axis] * other[axis];
    }
    return sum;
  }
}
