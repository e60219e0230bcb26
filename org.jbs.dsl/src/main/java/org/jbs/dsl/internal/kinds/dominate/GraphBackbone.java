package org.jbs.dsl.internal.kinds.dominate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.graph.GraphMap;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Graph;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.DominationInstance;
import org.jbs.solvers.domination.internal.BackboneProblem;

/** A backbone of a graph. */
final class GraphBackbone extends SelectionQuestion<DominationInstance> {
  private final ResolvedGraph resolved;
  private final Graph graph;

  GraphBackbone(
      BackboneProblem problem, ResolvedGraph resolved, boolean connected, List<Integer> pinned) {
    super(
        problem::completion,
        DominationInstance.of(resolved.graph()).withConnected(connected).withPinned(pinned),
        resolved.nodes(),
        resolved.graph().weights());
    this.resolved = resolved;
    graph = resolved.graph();
  }

  @Override
  public Scene picture(CoveringSet selection, Marks marks) {
    Set<Integer> chosen = Set.copyOf(selection.chosen());
    GraphMap map = new GraphMap(graph, resolved.positions().get(), marks);
    map.addEdges();
    for (int node = 0; node < map.drawn(); node++) {
      int from = node;
      IntStream heads = heads(node, chosen).filter(head -> head < map.drawn());
      if (chosen.contains(node)) {
        heads
            .filter(head -> head < from)
            .forEach(head -> map.add(map.edge(from, head, Ink.ACCENT).painted(0, 2)));
      } else {
        heads.findFirst().ifPresent(head -> map.add(map.edge(from, head, Ink.MUTED)));
      }
    }
    map.addNodes(
        node -> chosen.contains(node) ? Ink.ACCENT : Ink.MUTED,
        node ->
            (chosen.contains(node) ? "backbone, " : "")
                + "weight "
                + graph.weights().exact(node).toPlainString());
    return map.scene(
        "The backbone and who attaches to it",
        List.of(),
        List.of(
            new Scene.Key(Form.Glyph.DOT, Ink.ACCENT, "backbone"),
            new Scene.Key(Form.Glyph.DOT, Ink.MUTED, "other node")));
  }

  @Override
  protected Map<Members, IntFunction<String>> hints(CoveringSet selection) {
    Set<Integer> chosen = Set.copyOf(selection.chosen());
    return Map.of(
        resolved.nodes(),
        node ->
            chosen.contains(node)
                ? "backbone"
                : heads(node, chosen)
                    .mapToObj(head -> "← " + graph.name(head))
                    .findFirst()
                    .orElse(""));
  }

  private IntStream heads(int node, Set<Integer> chosen) {
    return Arrays.stream(graph.neighbours(node)).filter(chosen::contains);
  }
}
