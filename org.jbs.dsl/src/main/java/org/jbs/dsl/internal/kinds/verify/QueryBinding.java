package org.jbs.dsl.internal.kinds.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ByClause;
import org.jbs.dsl.internal.ast.GraphStatement;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.Clauses;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.discovery.internal.Admission;
import org.jbs.solvers.discovery.internal.QueryProblem;
import org.jbs.solvers.internal.graph.Adjacency;

/** What the tasks that query a graph share. */
public abstract class QueryBinding<T extends Task>
    implements TaskBinding<T, DiscoveryInstance, Queries> {
  private static final int MOST_JOINED = 20;

  private final QueryProblem problem;
  private final boolean ordered;

  /**
   * Binds a problem.
   *
   * @param ordered whether the order of the queries is part of the answer
   */
  protected QueryBinding(QueryProblem problem, boolean ordered) {
    this.problem = problem;
    this.ordered = ordered;
  }

  @Override
  public QueryProblem problem() {
    return problem;
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.GRAPH_DECLARATION);
  }

  @Override
  public List<EClass> clauses() {
    return List.of(AstPackage.Literals.BY_CLAUSE, AstPackage.Literals.LIMIT_CLAUSE);
  }

  @Override
  public String template() {
    return " by ${3:layers}";
  }

  @Override
  public String amount(Rational value) {
    return value + (value.equals(Rational.ONE) ? " query" : " queries");
  }

  @Override
  public Optional<Question<DiscoveryInstance, Queries>> translate(
      T task, ResolvedStructure structure, Reading reading) {
    ResolvedGraph graph = (ResolvedGraph) structure;
    Optional<ByClause> by =
        Clauses.require(
            task,
            ByClause.class,
            "to say what a query tells: by layers or by distances",
            List.of("by layers", "by distances"),
            reading);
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
            new QueryQuestion(
                new DiscoveryInstance(
                    graph.graph(), clause.isLayers() ? QueryModel.LAYERS : QueryModel.DISTANCES),
                graph,
                ordered));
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
