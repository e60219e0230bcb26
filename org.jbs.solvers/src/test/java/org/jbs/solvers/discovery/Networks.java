package org.jbs.solvers.discovery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;

/** Graphs for the tests, and their optima by trying every set of queries. */
public final class Networks {
  private Networks() {}

  static Graph of(int size, BiPredicate<Integer, Integer> joined) {
    Graph.Builder graph =
        Graph.builder(IntStream.range(0, size).mapToObj(node -> "n" + node).toList());
    for (int high = 0; high < size; high++) {
      for (int low = 0; low < high; low++) {
        if (joined.test(low, high)) {
          graph.edge(low, high);
        }
      }
    }
    return graph.build();
  }

  static Graph cycle(int size) {
    return of(size, (low, high) -> high - low == 1 || high - low == size - 1);
  }

  static Graph grid(int rows, int columns) {
    return of(
        rows * columns,
        (low, high) -> high - low == columns || (high - low == 1 && high % columns > 0));
  }

  public static Graph hypercube(int dimension) {
    return of(1 << dimension, (low, high) -> Integer.bitCount(low ^ high) == 1);
  }

  static Graph wheel(int rim) {
    return of(rim + 1, (low, high) -> high == rim || high - low == 1 || high - low == rim - 1);
  }

  static Graph petersen() {
    int[] pairs = IntStream.range(0, 32).filter(set -> Integer.bitCount(set) == 2).toArray();
    return of(10, (low, high) -> (pairs[low] & pairs[high]) == 0);
  }

  /** Returns a random tree with further edges, each present with the given chance. */
  public static Graph random(int size, double chance, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] parents =
        IntStream.range(0, size).map(node -> random.nextInt(Math.max(1, node))).toArray();
    return shuffled(
        of(size, (low, high) -> parents[high] == low || random.nextDouble() < chance), seed);
  }

  static Graph shuffled(Graph graph, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, graph.size()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return of(graph.size(), (low, high) -> graph.adjacent(order.get(low), order.get(high)));
  }

  static Queries queries(int set) {
    return Queries.of(BitSet.valueOf(new long[] {set}).stream().toArray());
  }

  public static int optimum(DiscoveryInstance instance) {
    int best = instance.graph().size();
    for (int set = 0; set < 1 << instance.graph().size(); set++) {
      if (Integer.bitCount(set) < best
          && Discovery.VERIFY.check(instance, queries(set)).isEmpty()) {
        best = Integer.bitCount(set);
      }
    }
    return best;
  }
}
