package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.CliqueSearch;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Recheck;

/** The bounds that count what one query can tell: Theorem 4.1, and Lemmas 4.9 to 4.11 and 4.13. */
final class CountingBounds {
  static final String NO_PATH = "one query is enough only for a path";
  private static final long DIAMETER_WORK = 5_000_000;

  private final Topology topology;
  private final Adjacency graph;

  CountingBounds(Topology topology) {
    this.topology = topology;
    graph = topology.adjacency;
  }

  /**
   * Returns the bounds for a graph of two or more nodes, those with the shortest certificate first.
   */
  List<Bound> all(Budget budget) {
    Bound clique = clique(CliqueSearch.largest(graph, budget).nodes());
    return topology.byLayers
        ? List.of(noPath(), diameter(), degree(hub()), clique)
        : List.of(noPath(), edges(), clique, independent(independentSet()));
  }

  /** Rechecks a certificate, whose names are those of these distinct nodes. */
  Recheck recheck(String method, int[] nodes) {
    long inside = (graph.induced(nodes).volume() - nodes.length) / 2;
    if (method.equals("no-path")) {
      return proves(noPath());
    } else if (method.equals("clique")) {
      return inside == (long) nodes.length * (nodes.length - 1) / 2
          ? proves(clique(nodes))
          : new Recheck.Fails("its nodes are not all joined to each other");
    } else if (topology.byLayers && method.equals("diameter")) {
      return proves(diameter());
    } else if (topology.byLayers && method.equals("degree")) {
      return nodes.length == 1
          ? proves(degree(nodes[0]))
          : new Recheck.Fails("it must name one node");
    } else if (!topology.byLayers && method.equals("edges")) {
      return proves(edges());
    } else if (!topology.byLayers && method.equals("independent-set")) {
      return inside == 0
          ? proves(independent(nodes))
          : new Recheck.Fails("two of its nodes are joined");
    }
    return new Recheck.Fails(
        "queries by %s have no proof by %s"
            .formatted(topology.byLayers ? "layers" : "distances", method));
  }

  private static Recheck proves(Bound bound) {
    return new Recheck.Proves(bound.value());
  }

  private Bound noPath() {
    boolean isPath = topology.graph.edgeCount() < graph.size() && graph.degree(hub()) <= 2;
    return bound(isPath ? 1 : 2, NO_PATH, "no-path");
  }

  private Bound diameter() {
    int diameter = diameterAtMost();
    int queries = 0;
    for (long patterns = 1; patterns + queries < graph.size(); patterns *= diameter) {
      queries++;
    }
    return bound(
        queries,
        "%s at most %s apart need different distances to the queries"
            .formatted(Words.count(graph.size(), "node"), Words.count(diameter, "hop")),
        "diameter");
  }

  private Bound degree(int node) {
    return bound(
        digits(graph.degree(node) + 1, 3),
        "a query sorts %s and its %s into at most 3 layers"
            .formatted(topology.graph.name(node), Words.count(graph.degree(node), "neighbour")),
        "degree",
        node);
  }

  private Bound clique(int[] nodes) {
    String joined =
        Words.count(nodes.length, "node") + " are all joined to each other, and a query ";
    return topology.byLayers
        ? bound(
            digits(nodes.length, 2), joined + "sorts them into at most 2 layers", "clique", nodes)
        : bound(
            Math.max(0, nodes.length - 1),
            joined + "confirms the edges at only one of them",
            "clique",
            nodes);
  }

  private Bound edges() {
    int most = graph.size() - 1;
    int edges = topology.graph.edgeCount();
    return bound(
        (edges + most - 1) / most,
        "a query confirms at most %s of the %s".formatted(most, Words.count(edges, "edge")),
        "edges");
  }

  private Bound independent(int[] nodes) {
    int bands = (diameterAtMost() + 1) / 2;
    int queries = 0;
    for (int together = nodes.length; together > 1; together = (together - 1 + bands - 1) / bands) {
      queries++;
    }
    return bound(
        queries,
        "no two of %s are joined, and a query sorts the others into only %s of two layers"
            .formatted(Words.count(nodes.length, "node"), Words.count(bands, "band")),
        "independent-set",
        nodes);
  }

  private int[] independentSet() {
    BitSet blocked = new BitSet();
    IntArrayList chosen = new IntArrayList();
    for (int node :
        IntStream.range(0, graph.size())
            .boxed()
            .sorted(Comparator.comparingInt(graph::degree))
            .toList()) {
      if (!blocked.get(node)) {
        chosen.add(node);
        Arrays.stream(graph.neighbours(node)).forEach(blocked::set);
      }
    }
    return chosen.intStream().sorted().toArray();
  }

  /** Returns the diameter of a small graph, and at most twice that of a large one. */
  private int diameterAtMost() {
    return graph.size() * graph.volume() > DIAMETER_WORK
        ? 2 * Hops.depth(topology.hops.from(hub()))
        : IntStream.range(0, graph.size())
            .map(node -> Hops.depth(topology.hops.from(node)))
            .max()
            .orElseThrow();
  }

  private int hub() {
    return IntStream.range(0, graph.size())
        .reduce((a, b) -> graph.degree(b) > graph.degree(a) ? b : a)
        .orElseThrow();
  }

  /** Returns how many digits of a base tell so many things apart. */
  private static int digits(int things, int base) {
    int digits = 0;
    for (long told = 1; told < things; told *= base) {
      digits++;
    }
    return digits;
  }

  private Bound bound(int queries, String reason, String method, int... nodes) {
    return new Bound(
        Rational.of(queries),
        reason,
        Certificate.of(method, Arrays.stream(nodes).mapToObj(topology.graph::name).toList()));
  }
}
