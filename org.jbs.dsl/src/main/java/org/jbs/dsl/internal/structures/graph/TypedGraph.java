package org.jbs.dsl.internal.structures.graph;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.Edge;
import org.jbs.dsl.internal.ast.GraphDeclaration;
import org.jbs.dsl.internal.ast.GraphNode;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.spi.Attributes;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.Positions;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.NameIndex;
import org.jbs.solvers.internal.Words;

/** Reads the nodes and edges in a graph's braces. Nodes are numbered as they first appear. */
final class TypedGraph {
  static final List<String> ATTRIBUTES = List.of("weight");

  private final GraphDeclaration declaration;
  private final List<EObject> statements;
  private final Reading reading;
  private final Map<String, EObject> origins = new LinkedHashMap<>();

  TypedGraph(Declaration<GraphDeclaration> elaborated, Reading reading) {
    declaration = elaborated.syntax();
    statements = elaborated.statements();
    this.reading = reading;
  }

  ResolvedGraph read() {
    Members.declared(
        "node", declaration, EcoreUtil2.typeSelect(statements, GraphNode.class), reading);
    for (EObject statement : statements) {
      if (statement instanceof GraphNode node) {
        origins.put(node.getName(), node);
      } else if (statement instanceof Edge edge) {
        edge.getEnds().forEach(end -> origins.putIfAbsent(end, statement));
      }
    }
    List<String> names = List.copyOf(origins.keySet());
    Decimals.Builder weights = Decimals.builder();
    for (EObject origin : origins.values()) {
      weights.add(
          origin instanceof GraphNode node
              ? new Attributes(node.getAttributes(), "node", ATTRIBUTES, reading)
                  .nonNegative("weight")
                  .orElse(BigDecimal.ONE)
              : BigDecimal.ONE);
    }
    return GraphBinding.resolved(
        declaration,
        edges(names).withWeights(weights.build()),
        positions(names),
        List.copyOf(origins.values())::get);
  }

  private Graph edges(List<String> names) {
    NameIndex index = new NameIndex(names);
    Graph.Builder builder = Graph.builder(names);
    int typed = 0;
    for (Edge edge : EcoreUtil2.typeSelect(statements, Edge.class)) {
      for (int end = 1; end < edge.getEnds().size(); end++) {
        builder.edge(
            index.indexOf(edge.getEnds().get(end - 1)), index.indexOf(edge.getEnds().get(end)));
        typed++;
      }
    }
    Graph graph = builder.build();
    if (typed > graph.edgeCount()) {
      reading.note(
          "edges-dropped",
          Place.ofName(declaration),
          Words.count(
                  typed - graph.edgeCount(),
                  "repeated edge or self-loop is",
                  "repeated edges or self-loops are")
              + " dropped");
    }
    return graph;
  }

  /** Returns the nodes' positions if every node has one. */
  private Optional<Points> positions(List<String> names) {
    Positions positions = new Positions(reading);
    Decimals.Builder xs = Decimals.builder();
    Decimals.Builder ys = Decimals.builder();
    for (EObject origin : origins.values()) {
      if (origin instanceof GraphNode node && node.getPosition() != null) {
        Positions.Spot spot = positions.read(node.getPosition());
        xs.add(spot.x());
        ys.add(spot.y());
      }
    }
    return xs.size() == names.size()
        ? Optional.of(Points.inPlane(names, xs.build(), ys.build()))
        : Optional.empty();
  }
}
