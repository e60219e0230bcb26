package org.jbs.dsl.internal.structures.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.solvers.Graph;

/** Collects the edges between stations, each once, up to the limit. */
public final class StationPairs {
  private final Graph.Builder edges;
  private final BooleanSupplier cancelled;
  private long count;

  StationPairs(List<String> names, BooleanSupplier cancelled) {
    edges = Graph.builder(names);
    this.cancelled = cancelled;
  }

  void add(int station, int other) {
    if (++count <= Limits.EDGES) {
      edges.edge(station, other);
    }
  }

  /** Ends the search at once if this many edges, which are sure to come, are too many. */
  void expect(long least) {
    count = least > Limits.EDGES ? least : count;
  }

  /** Tells whether there is no point in adding more. */
  boolean isOver() {
    return count > Limits.EDGES || cancelled.getAsBoolean();
  }

  /** Returns the graph, unless it has too many edges. */
  Optional<Graph> graph() {
    return count > Limits.EDGES ? Optional.empty() : Optional.of(edges.build());
  }
}
