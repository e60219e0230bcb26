package org.jbs.dsl.internal.structures.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.Edge;
import org.jbs.dsl.internal.ast.GraphDeclaration;
import org.jbs.dsl.internal.ast.GraphNode;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.data.PositionKind;
import org.jbs.dsl.internal.structures.spi.Attributes;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.Positions;
import org.jbs.dsl.internal.structures.spi.Removals;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.Words;

/** Reads the nodes and edges in a graph's braces. Nodes are numbered as they first appear. */
final class TypedGraph {
  static final List<String> ATTRIBUTES = List.of("weight");

  private final Declaration<GraphDeclaration> elaborated;
  private final GraphDeclaration declaration;
  private final Reading reading;
  private final Map<String, EObject> origins = new LinkedHashMap<>();

  TypedGraph(Declaration<GraphDeclaration> elaborated, Reading reading) {
    this.elaborated = elaborated;
    declaration = elaborated.syntax();
    this.reading = reading;
  }

  ResolvedGraph read() {
    Members.declared("node", declaration, elaborated.statements(GraphNode.class), reading);
    Removals removals = new Removals(elaborated, reading);
    if (elaborated.base().isPresent()) {
      return extend((ResolvedGraph) elaborated.base().get(), removals);
    }
    Members nodes = ownNodes(name -> false);
    Graph.Builder builder = Graph.builder(nodes.names());
    int typed = forEachEdge(nodes, builder::edge);
    Graph graph = builder.build().withWeights(weights());
    noteDropped(typed - graph.edgeCount());
    return GraphBinding.resolved(
        declaration,
        graph,
        Optional.of(positions(Optional.empty())).filter(stated -> stated.size() == nodes.size()),
        List.copyOf(origins.values())::get);
  }

  private ResolvedGraph extend(ResolvedGraph base, Removals removals) {
    BitSet removed = removals.of(base.nodes());
    Members own =
        ownNodes(
            name -> base.nodes().indexOf(name) >= 0 && !removed.get(base.nodes().indexOf(name)));
    GraphVariant variant =
        new GraphVariant(
            base,
            removed,
            removals.pairs(base.nodes(), "edge", base.graph()::adjacent),
            own,
            weights());
    int typed = forEachEdge(variant.nodes(), variant::join);
    ResolvedGraph graph = variant.finish(declaration, positions(Optional.of(base)));
    noteDropped(variant.inheritedEdges() + typed - graph.graph().edgeCount());
    return graph;
  }

  /** Returns the nodes that are declared, and those that only an edge brings in. */
  private Members ownNodes(Predicate<String> isInherited) {
    for (EObject statement : elaborated.statements()) {
      if (statement instanceof GraphNode node) {
        origins.put(node.getName(), node);
      } else if (statement instanceof Edge edge) {
        edge.getEnds().stream()
            .filter(isInherited.negate())
            .forEach(end -> origins.putIfAbsent(end, statement));
      }
    }
    return new Members(
        "node", declaration, List.copyOf(origins.keySet()), List.copyOf(origins.values())::get);
  }

  private Decimals weights() {
    Decimals.Builder weights = Decimals.builder();
    for (EObject origin : origins.values()) {
      weights.add(
          origin instanceof GraphNode node
              ? new Attributes(node.getAttributes(), "node", ATTRIBUTES, reading)
                  .nonNegative("weight")
                  .orElse(BigDecimal.ONE)
              : BigDecimal.ONE);
    }
    return weights.build();
  }

  /** Hands over the typed edges and counts them. */
  private int forEachEdge(Members nodes, BiConsumer<Integer, Integer> join) {
    int typed = 0;
    for (Edge edge : elaborated.statements(Edge.class)) {
      for (int end = 1; end < edge.getEnds().size(); end++) {
        join.accept(
            nodes.indexOf(edge.getEnds().get(end - 1)), nodes.indexOf(edge.getEnds().get(end)));
        typed++;
      }
    }
    return typed;
  }

  private void noteDropped(int edges) {
    if (edges > 0) {
      reading.note(
          "edges-dropped",
          Place.ofName(declaration),
          Words.count(edges, "repeated edge or self-loop is", "repeated edges or self-loops are")
              + " dropped");
    }
  }

  /** Returns the nodes that state a position; in the units of the base's drawing. */
  private Points positions(Optional<ResolvedGraph> base) {
    Positions positions = new Positions(reading);
    List<String> names = new ArrayList<>();
    Decimals.Builder xs = Decimals.builder();
    Decimals.Builder ys = Decimals.builder();
    for (EObject origin : origins.values()) {
      if (origin instanceof GraphNode node && node.getPosition() != null) {
        Positions.Spot spot = positions.read(node.getPosition());
        names.add(node.getName());
        xs.add(spot.x());
        ys.add(spot.y());
      }
    }
    Points given = Points.inPlane(names, xs.build(), ys.build());
    if (base.isEmpty() || !positions.kind().equals(Optional.of(PositionKind.GLOBE))) {
      return given;
    }
    // A file's degrees are scaled for drawing, so typed ones would lie far from them.
    Members inherited = base.get().nodes();
    boolean fromFile = inherited.size() > 0 && inherited.origin(0) instanceof GraphDeclaration;
    return base.get()
        .projection()
        .map(projection -> projection.project(given))
        .orElseGet(() -> fromFile ? given.select(new int[0]) : given);
  }
}
