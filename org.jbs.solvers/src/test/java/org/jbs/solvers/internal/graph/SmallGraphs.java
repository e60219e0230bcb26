package org.jbs.solvers.internal.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.run.Budget;

/** Random graphs small enough for brute force, and that brute force. */
public final class SmallGraphs {
  private SmallGraphs() {}

  /** Returns a graph of any density with up to so many nodes, whose weights have ties and zeros. */
  public static Graph random(long seed, int maxNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(maxNodes + 1);
    return random(random, size, random.nextDouble());
  }

  public static Graph random(SplittableRandom random, int size, double density) {
    Graph.Builder graph = Graph.builder(Points.numbered("v", size));
    for (int node = 0; node < size; node++) {
      for (int other = 0; other < node; other++) {
        if (random.nextDouble() < density) {
          graph.edge(node, other);
        }
      }
    }
    int spread = 2 << random.nextInt(6);
    return graph
        .build()
        .withWeights(Decimals.of(random.ints(size, 0, spread).mapToDouble(n -> n / 4.0).toArray()));
  }

  /** Returns the weights in quarters. */
  public static long[] quarters(Graph graph) {
    return IntStream.range(0, graph.size())
        .mapToLong(node -> Math.round(4 * graph.weights().get(node)))
        .toArray();
  }

  /** Returns the greatest weight of a set whose pairs are all adjacent, or all not adjacent. */
  public static long heaviest(Graph graph, long[] weights, boolean adjacent) {
    return heaviest(graph, weights, adjacent, IntStream.range(0, graph.size()).toArray());
  }

  private static long heaviest(Graph graph, long[] weights, boolean adjacent, int[] candidates) {
    long best = 0;
    for (int node : candidates) {
      int[] rest =
          Arrays.stream(candidates)
              .filter(other -> other > node && graph.adjacent(node, other) == adjacent)
              .toArray();
      best = Math.max(best, weights[node] + heaviest(graph, weights, adjacent, rest));
    }
    return best;
  }

  public static boolean allPairs(Graph graph, int[] nodes, boolean adjacent) {
    return Arrays.stream(nodes)
        .allMatch(
            a -> Arrays.stream(nodes).allMatch(b -> a == b || graph.adjacent(a, b) == adjacent));
  }

  /** Returns Mycielski's graph that needs so many colours, from 2 on. */
  public static Graph mycielski(int colours) {
    if (colours == 2) {
      return Graph.builder(Points.numbered("v", 2)).edge(0, 1).build();
    }
    Graph smaller = mycielski(colours - 1);
    int size = smaller.size();
    Graph.Builder graph = Graph.builder(Points.numbered("v", 2 * size + 1));
    for (int node = 0; node < size; node++) {
      graph.edge(size + node, 2 * size);
      for (int neighbour : smaller.neighbours(node)) {
        graph.edge(node, neighbour).edge(size + node, neighbour);
      }
    }
    return graph.build();
  }

  public static Budget ample() {
    return Budget.until(() -> false);
  }
}
