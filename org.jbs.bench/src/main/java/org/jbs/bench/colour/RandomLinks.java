package org.jbs.bench.colour;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.Words;

/**
 * Links with senders spread evenly over a square and receivers evenly around them.
 *
 * @param crowding the mean number of senders within range of a point
 * @param reach the greatest length of a link, in ranges
 */
record RandomLinks(int count, int crowding, double reach) {
  private static final int RANGE = 100;

  String name() {
    return String.format(
        Locale.ROOT, "%,d links, crowding %d, reach %s", count, crowding, Words.rounded(reach));
  }

  /** Returns the conflict graph, with weights from 0.1 to 1 in thousandths. */
  Graph graph() {
    SplittableRandom random = new SplittableRandom(1);
    double side = RANGE * Math.sqrt(Math.PI * count / crowding);
    double[][] ends = new double[4][count];
    for (int link = 0; link < count; link++) {
      double angle = random.nextDouble(2 * Math.PI);
      double length = RANGE * reach * Math.sqrt(random.nextDouble());
      ends[0][link] = random.nextDouble(side);
      ends[1][link] = random.nextDouble(side);
      ends[2][link] = ends[0][link] + length * StrictMath.cos(angle);
      ends[3][link] = ends[1][link] + length * StrictMath.sin(angle);
    }
    List<String> names = Points.numbered("l", count);
    return LinkLayout.of(
            Points.inPlane(names, Decimals.of(ends[0]), Decimals.of(ends[1])),
            Points.inPlane(names, Decimals.of(ends[2]), Decimals.of(ends[3])),
            BigDecimal.valueOf(RANGE))
        .conflictGraph(names)
        .build()
        .withWeights(
            Decimals.of(
                random.ints(count, 100, 1001).mapToDouble(weight -> weight / 1000.0).toArray()));
  }
}
