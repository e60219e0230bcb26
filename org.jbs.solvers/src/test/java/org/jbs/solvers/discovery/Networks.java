package org.jbs.solvers.discovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.contract.Example;
import org.jbs.solvers.contract.Subsets;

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
    return (int) verifying(instance).optimum(Sense.MINIMISE).orElseThrow().toLong();
  }

  static Example<DiscoveryInstance, Queries> example(int seed) {
    Graph graph = random(1 + seed / 2 % 10, seed / 20 % 5 * (seed / 20 % 5) / 20.0, seed);
    DiscoveryInstance instance =
        new DiscoveryInstance(
            graph, QueryModel.values()[seed % 2], Subsets.pins(seed, graph.size()));
    return verifying(instance)
        .holding(instance.pinned())
        .example(instance, Sense.MINIMISE, Queries::nodes);
  }

  /** Queries verify a graph if each pair of nodes is confirmed by one of them. */
  private static Subsets verifying(DiscoveryInstance instance) {
    Graph graph = instance.graph();
    int[] confirmers = new int[graph.size() * (graph.size() - 1) / 2];
    for (int query = 0; query < graph.size(); query++) {
      int[] layers = layers(graph, query);
      int pair = 0;
      for (int high = 0; high < graph.size(); high++) {
        for (int low = 0; low < high; low++) {
          confirmers[pair++] |= confirms(instance, layers, low, high) ? 1 << query : 0;
        }
      }
    }
    return new Subsets(
        graph.size(),
        set -> Arrays.stream(confirmers).allMatch(some -> (some & set) != 0),
        node -> Rational.ONE);
  }

  private static boolean confirms(DiscoveryInstance instance, int[] layers, int one, int other) {
    int apart = Math.abs(layers[one] - layers[other]);
    if (instance.model() == QueryModel.LAYERS || apart != 1) {
      return apart > 0;
    }
    int far = layers[one] > layers[other] ? one : other;
    return instance.graph().adjacent(one, other)
        && Arrays.stream(instance.graph().neighbours(far))
                .filter(node -> layers[node] < layers[far])
                .count()
            == 1;
  }

  private static int[] layers(Graph graph, int query) {
    int[] layers = new int[graph.size()];
    Arrays.setAll(layers, node -> node == query ? 0 : graph.size());
    for (int step = 0; step < graph.size() * graph.size(); step++) {
      int node = step % graph.size();
      for (int other : graph.neighbours(node)) {
        layers[other] = Math.min(layers[other], layers[node] + 1);
      }
    }
    return layers;
  }
}
