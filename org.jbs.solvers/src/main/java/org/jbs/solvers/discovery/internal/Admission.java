package org.jbs.solvers.discovery.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jbs.solvers.Graph;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.graph.Adjacency;

/** Tells why a graph cannot be verified or discovered, in words that follow its name. */
public final class Admission {
  /** Each query costs a pass over the graph, and nearly every node may need one. */
  private static final int MAX_NODES = 20_000;

  private static final int MAX_EDGES = 500_000;
  private static final int PARTS_NAMED = 4;

  private Admission() {}

  public static Optional<String> excess(Graph graph) {
    if (graph.size() <= MAX_NODES && graph.edgeCount() <= MAX_EDGES) {
      return Optional.empty();
    }
    return Optional.of(
        "has %s and %s, but queries are planned for at most %s and %s"
            .formatted(
                Words.count(graph.size(), "node"),
                Words.count(graph.edgeCount(), "edge"),
                Words.count(MAX_NODES, "node"),
                Words.count(MAX_EDGES, "edge")));
  }

  public static Optional<String> split(Graph graph) {
    List<int[]> parts = new ArrayList<>(Adjacency.of(graph).components());
    if (parts.size() <= 1) {
      return Optional.empty();
    }
    parts.sort(Comparator.comparingInt(part -> -part.length));
    String named =
        parts.stream()
            .limit(PARTS_NAMED)
            .map(
                part ->
                    "{"
                        + Words.list(Arrays.stream(part).sorted().mapToObj(graph::name).toList())
                        + "}")
            .collect(Collectors.joining(", "));
    return Optional.of(
        "is not connected, so no query reaches all of it. Its %s are %s%s"
            .formatted(
                Words.count(parts.size(), "part"),
                named,
                parts.size() > PARTS_NAMED
                    ? " and " + Words.count(parts.size() - PARTS_NAMED, "other")
                    : ""));
  }
}
