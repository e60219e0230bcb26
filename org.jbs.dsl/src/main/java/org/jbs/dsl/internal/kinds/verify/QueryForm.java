package org.jbs.dsl.internal.kinds.verify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.kinds.forms.TableColumn;
import org.jbs.dsl.internal.kinds.forms.TableShape;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.discovery.Queries;

/** A list of queries. */
final class QueryForm extends ChosenForm<Queries> {
  private final Members nodes;
  private final boolean ordered;

  QueryForm(ResolvedGraph graph, boolean ordered) {
    super(
        TableShape.stored(
            TABLE,
            List.of(
                TableColumn.number("query").derived(),
                TableColumn.of(graph.nodes()),
                TableColumn.number("neighbours").derived()),
            answer -> rows(answer.nodes(), graph.graph())),
        Queries::new);
    nodes = graph.nodes();
    this.ordered = ordered;
  }

  private static List<List<Object>> rows(List<Integer> queried, Graph graph) {
    return IntStream.range(0, queried.size())
        .mapToObj(
            rank ->
                List.<Object>of(
                    Rational.of(rank + 1L),
                    queried.get(rank),
                    Rational.of(graph.degree(queried.get(rank)))))
        .toList();
  }

  @Override
  public boolean isSequence() {
    return ordered;
  }

  /** Offers either end of the open pair, as a query there confirms it. */
  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    if (fault.names().size() != 2) {
      return super.remedies(fault, solution);
    }
    return fault.names().stream()
        .flatMap(name -> adding("Query " + name + " too", List.of(name), solution).stream())
        .toList();
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Queries answer) {
    Map<Integer, String> words = new HashMap<>();
    answer
        .nodes()
        .forEach(node -> words.put(node, ordered ? "query " + (words.size() + 1) : "queried"));
    return Map.of(nodes, node -> words.getOrDefault(node, ""));
  }
}
