package org.jbs.bench.spectrum;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Generates point-to-multipoint systems: a square grid of stations with four sectors each.
 *
 * <p>A terminal points its antenna at the nearest station. A link disturbs every terminal of
 * another sector that looks towards the link's station, lies in its sector's quadrant and is less
 * than {@link #REACH} times as far from that station as the link is long.
 */
final class SectorNetworks {
  private static final int QUADRANTS = 4;
  private static final double REACH = 4;
  private static final double COSINE_OF_HALF_BEAM = 0.9;

  private record Terminal(double x, double y) {
    double stationX() {
      return Math.floor(x) + 0.5;
    }

    double stationY() {
      return Math.floor(y) + 0.5;
    }

    double length() {
      return StrictMath.hypot(x - stationX(), y - stationY());
    }

    int quadrantAt(Terminal link) {
      return (x < link.stationX() ? 0 : 1) + (y < link.stationY() ? 0 : 2);
    }

    boolean isDisturbedBy(Terminal link) {
      double east = link.stationX() - x;
      double north = link.stationY() - y;
      double distance = StrictMath.hypot(east, north);
      return quadrantAt(link) == link.quadrantAt(link)
          && distance < REACH * link.length()
          && east * (stationX() - x) + north * (stationY() - y)
              > COSINE_OF_HALF_BEAM * distance * length();
    }
  }

  private SectorNetworks() {}

  static SpectrumInstance generate(int side, int size, int largestDemand, int guard, long seed) {
    Random random = new Random(seed);
    List<Terminal> terminals =
        Stream.generate(() -> new Terminal(side * random.nextDouble(), side * random.nextDouble()))
            .limit(size)
            .toList();
    Graph.Builder conflicts = Graph.builder(Points.numbered("t", size));
    for (int victim = 0; victim < size; victim++) {
      for (int link = 0; link < size; link++) {
        if (terminals.get(victim).isDisturbedBy(terminals.get(link))) {
          conflicts.edge(victim, link);
        }
      }
    }
    double[] demands = random.ints(size, 1, largestDemand + 1).asDoubleStream().toArray();
    int[] sectors =
        terminals.stream()
            .mapToInt(
                each ->
                    QUADRANTS * (side * (int) each.x() + (int) each.y()) + each.quadrantAt(each))
            .toArray();
    return SpectrumInstance.inSectors(
        conflicts.build().withWeights(Decimals.of(demands)),
        Points.numbered("S", QUADRANTS * side * side),
        sectors,
        BigDecimal.valueOf(guard));
  }
}
