package org.jbs.dsl.internal.structures.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.dsl.internal.ast.GraphDeclaration;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.network.Projection;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.Words;

/**
 * A graph with its nodes' names.
 *
 * @param positions where to draw the nodes; laid out at the first call where none are given
 * @param projection that of the positions, if they come from a network on the globe
 * @param source present if the graph is that of a network, with no change
 */
public record ResolvedGraph(
    GraphDeclaration declaration,
    Graph graph,
    Members nodes,
    Supplier<Points> positions,
    Optional<Projection> projection,
    Optional<StationGraph> source)
    implements ResolvedStructure {
  @Override
  public List<Members> members() {
    return List.of(nodes);
  }

  @Override
  public Optional<List<String>> namesOf(String sort) {
    return switch (sort) {
      case "node" -> Optional.of(nodes.names());
      case "edge" -> Optional.of(new EdgeNames(graph));
      default -> Optional.empty();
    };
  }

  @Override
  public ResolvedGraph without(String sort, int member, Reading reading) {
    return sort.equals("edge")
        ? GraphCases.withoutEdge(this, member)
        : GraphCases.withoutNode(this, member);
  }

  @Override
  public ResolvedGraph with(String sort, ResolvedStructure from, int member, Reading reading) {
    return sort.equals("edge")
        ? GraphCases.withEdge(this, (ResolvedGraph) from, member)
        : GraphCases.withNode(this, (ResolvedGraph) from, member, reading);
  }

  @Override
  public String summary() {
    return Words.count(graph.size(), "node") + " and " + Words.count(graph.edgeCount(), "edge");
  }

  @Override
  public List<String> describe(Members sort, int node) {
    List<String> neighbours = Arrays.stream(graph.neighbours(node)).mapToObj(graph::name).toList();
    return List.of(
        "Weight " + graph.weights().exact(node).toPlainString(),
        neighbours.isEmpty()
            ? "No neighbours"
            : Words.count(neighbours.size(), "neighbour") + ": " + Words.list(neighbours));
  }

  @Override
  public Scene picture() {
    GraphMap map = new GraphMap(graph, positions.get(), Marks.NONE);
    map.addEdges();
    map.addNodes(node -> Ink.ACCENT, node -> "");
    return map.scene(summary(), List.of(), List.of());
  }
}
