package org.jbs.dsl.internal.kinds.monitor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.kinds.spi.ChosenPins;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Refusals;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.graph.GraphMap;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.monitoring.MonitorInstance;
import org.jbs.solvers.monitoring.internal.MonitorProblem;

/** Declares {@code monitor}: a vertex cover of the least weight. */
public final class MonitorKind {
  public static final Kind<MonitorInstance, CoveringSet> KIND =
      Kind.of(
              new MonitorProblem(),
              Unit.measured("weight"),
              "Finds the lightest nodes that touch every edge.")
          .on(AstPackage.Literals.GRAPH_DECLARATION)
          .pinning("node")
          .translatedBy(MonitorKind::translate);

  private MonitorKind() {}

  private static Optional<Question<MonitorInstance, CoveringSet>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedGraph graph = (ResolvedGraph) structure;
    List<Integer> pinned = ChosenPins.read(task, graph.nodes(), reading);
    return Refusals.reported(
        "bad-number",
        task,
        reading,
        () -> new MonitorQuestion(graph, new MonitorInstance(graph.graph(), pinned)));
  }

  private record MonitorQuestion(ResolvedGraph graph, @Override MonitorInstance instance)
      implements Question<MonitorInstance, CoveringSet> {
    @Override
    public AnswerForm<CoveringSet> form() {
      return MonitorKind.form(graph);
    }

    @Override
    public Optional<Unit> unit() {
      return Unit.ofUnitWeights(graph.graph().weights(), "node");
    }

    @Override
    public Scene picture(CoveringSet cover, Marks marks) {
      return MonitorKind.picture(graph, cover, marks);
    }
  }

  private static AnswerForm<CoveringSet> form(ResolvedGraph graph) {
    return new ChosenForm<CoveringSet>(
        graph.nodes(), graph.graph().weights(), CoveringSet::chosen, CoveringSet::new) {
      /** Offers either end of an edge that nothing touches. */
      @Override
      public List<Remedy> remedies(Violation fault, Solution solution) {
        if (fault.names().size() != 2) {
          return super.remedies(fault, solution);
        }
        return fault.names().stream()
            .flatMap(name -> adding("Add " + name, List.of(name), solution).stream())
            .toList();
      }
    };
  }

  private static Scene picture(ResolvedGraph graph, CoveringSet cover, Marks marks) {
    Set<Integer> chosen = Set.copyOf(cover.chosen());
    // The proof names nearly every node, so marking it would say nothing.
    GraphMap map = new GraphMap(graph.graph(), graph.positions().get(), marks.withoutProof());
    map.addEdges();
    map.addNodes(
        node -> chosen.contains(node) ? Ink.ACCENT : Ink.MUTED,
        node -> "weight " + graph.graph().weights().exact(node).toPlainString());
    return map.scene(
        "The nodes that touch every edge",
        List.of(),
        List.of(
            new Scene.Key(Form.Glyph.DOT, Ink.ACCENT, "chosen"),
            new Scene.Key(Form.Glyph.DOT, Ink.MUTED, "other node")));
  }
}
