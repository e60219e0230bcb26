package org.jbs.solvers.scheduling.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.run.Budget;

/** Orders the needs of a window so that few conflicts cross from the earlier to the later ones. */
final class SweepOrder {
  private static final int DIRECTIONS = 16;

  private SweepOrder() {}

  /**
   * Returns the needs whose party has a weight: those pinned to rounds first, party by party, and
   * then the others along the best of some directions.
   */
  static int[] of(Window window, long[] weights, Budget budget) {
    IntStream pinned =
        IntStream.range(0, window.size)
            .filter(need -> weights[need] > 0 && window.needs.get(need).hasRound())
            .flatMap(leader -> Arrays.stream(window.party[leader]));
    int[] free =
        IntStream.range(0, window.size)
            .filter(need -> weights[need] > 0 && !window.needs.get(need).hasRound())
            .toArray();
    budget.spend((long) (DIRECTIONS + 8) * free.length * free.length);
    double[][] conflict = conflicts(window, free);
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      int[] order = along(window, free, Math.PI * direction / DIRECTIONS);
      double cost = cost(conflict, order);
      if (cost < least) {
        least = cost;
        best = order;
      }
    }

    // Both ways cost alike. Taking turns lets repeated searches meet heavy rounds early at either
    // end.
    if (Arrays.stream(weights).sum() % 2 == 1) {
      IntArrays.reverse(best);
    }

    return IntStream.concat(pinned, Arrays.stream(best).map(place -> free[place])).toArray();
  }

  /** Returns for two needs how many options of the one block the other, added both ways. */
  private static double[][] conflicts(Window window, int[] needs) {
    double[][] conflict = new double[needs.length][needs.length];
    for (int one = 0; one < needs.length; one++) {
      long options = window.options(needs[one]);
      for (int other = 0; other < needs.length; other++) {
        long blocking = options & ~window.sparing[needs[one]][needs[other]];
        double part = one == other ? 0 : Long.bitCount(blocking) / (Long.bitCount(options) + 1e-9);
        conflict[one][other] += part;
        conflict[other][one] += part;
      }
    }
    return conflict;
  }

  private static int[] along(Window window, int[] needs, double angle) {
    Points users = window.network.users;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    double[] along =
        Arrays.stream(needs)
            .map(window::user)
            .mapToDouble(user -> users.x(user) * cos + users.y(user) * sin)
            .toArray();
    int[] order = IntStream.range(0, needs.length).toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(along[a], along[b]));
    return order;
  }

  /** The number of states grows steeply with the conflicts that cross a position. */
  private static double cost(double[][] conflict, int[] order) {
    double cost = 0;
    double crossing = 0;
    for (int place = 0; place < order.length; place++) {
      double[] row = conflict[order[place]];
      for (int other = 0; other < order.length; other++) {
        crossing += other < place ? -row[order[other]] : row[order[other]];
      }
      cost += crossing * crossing * crossing * crossing;
    }
    return cost;
  }
}
