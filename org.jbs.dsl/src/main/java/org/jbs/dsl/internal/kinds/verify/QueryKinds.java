package org.jbs.dsl.internal.kinds.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ByClause;
import org.jbs.dsl.internal.ast.GraphStatement;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.spi.ChosenPins;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.discovery.internal.Admission;
import org.jbs.solvers.discovery.internal.QueryProblem;
import org.jbs.solvers.discovery.internal.VerifyProblem;
import org.jbs.solvers.discovery.internal.online.DiscoverProblem;
import org.jbs.solvers.internal.graph.Adjacency;

/** The tasks that query a graph: {@code verify} with it in view, {@code discover} without. */
public final class QueryKinds {
  private static final int MOST_JOINED = 20;

  public static final Kind<DiscoveryInstance, Queries> VERIFY =
      kind(
          new VerifyProblem(),
          false,
          "Finds the fewest nodes whose queries confirm every edge and non-edge.");
  public static final Kind<DiscoveryInstance, Queries> DISCOVER =
      kind(
          new DiscoverProblem(),
          true,
          "Learns every edge and non-edge by queries, seeing only the answers so far. The bound is what verify needs.");

  private QueryKinds() {}

  /** Declares a kind; if it is ordered, the order of the queries is part of the answer. */
  private static Kind<DiscoveryInstance, Queries> kind(
      QueryProblem problem, boolean ordered, String summary) {
    return Kind.of(problem, Unit.counted("query", "queries"), summary)
        .on(AstPackage.Literals.GRAPH_DECLARATION)
        .taking(ClauseKind.of("by", "Says what a query tells: layers or distances."))
        .pinning("node")
        .template("by ${3:layers}")
        .translatedBy(
            (task, structure, reading) ->
                translate(task, (ResolvedGraph) structure, ordered, reading));
  }

  private static Optional<Question<DiscoveryInstance, Queries>> translate(
      Task task, ResolvedGraph graph, boolean ordered, Reading reading) {
    Optional<ByClause> by =
        Clauses.require(
            task,
            ByClause.class,
            "to say what a query tells: by layers or by distances",
            List.of("by layers", "by distances"),
            reading);
    List<Integer> pinned = ChosenPins.read(task, graph.nodes(), reading);
    Place place = Place.of(task, AstPackage.Literals.TASK__STRUCTURE);
    String name = graph.declaration().getName();
    Optional<String> excess = Admission.excess(graph.graph());
    if (excess.isPresent()) {
      reading.error("too-large", place, name + " " + excess.get());
      return Optional.empty();
    }
    Optional<String> split = Admission.split(graph.graph());
    if (split.isPresent()) {
      reading.error("disconnected", place, name + " " + split.get(), join(graph).stream().toList());
      return Optional.empty();
    }
    return by.map(
            clause ->
                new DiscoveryInstance(
                    graph.graph(),
                    clause.isLayers() ? QueryModel.LAYERS : QueryModel.DISTANCES,
                    pinned))
        .map(
            instance ->
                Question.of(
                    instance,
                    new QueryForm(graph, ordered),
                    (answer, marks) ->
                        new QueryPicture(instance, graph, answer, marks).scene(ordered)));
  }

  /** Offers an edge through the parts of a typed graph. */
  private static Optional<Remedy> join(ResolvedGraph graph) {
    List<int[]> parts = Adjacency.of(graph.graph()).components();
    List<GraphStatement> statements = graph.declaration().getStatements();
    if (statements.isEmpty() || parts.size() > MOST_JOINED) {
      return Optional.empty();
    }
    String edge =
        parts.stream()
            .map(part -> Names.write(graph.graph().name(part[0])))
            .collect(Collectors.joining(" -- ", "edge ", ""));
    return Optional.of(
        Place.of(statements.get(statements.size() - 1)).insertBefore("Add '" + edge + "'", edge));
  }
}
