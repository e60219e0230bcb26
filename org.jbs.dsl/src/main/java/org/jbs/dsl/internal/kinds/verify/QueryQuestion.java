package org.jbs.dsl.internal.kinds.verify;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.ChosenPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.AnswerTable;
import org.jbs.dsl.internal.kinds.Chosen;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.SolutionText;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Violation;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.Queries;

/** The forms of a list of queries. */
record QueryQuestion(@Override DiscoveryInstance instance, ResolvedGraph graph, boolean ordered)
    implements Question<DiscoveryInstance, Queries> {
  @Override
  public List<EClass> parts() {
    return Chosen.PARTS;
  }

  @Override
  public Queries read(List<AnswerPart> parts, Reading reading) {
    return new Queries(Chosen.read(parts, graph.nodes(), reading));
  }

  @Override
  public void write(Queries answer, SolutionText text) {
    Chosen.write(answer.nodes(), graph.nodes(), text);
  }

  @Override
  public void json(Queries answer, JsonWriter json) throws IOException {
    Chosen.json(answer.nodes(), graph.nodes(), json);
  }

  @Override
  public AnswerTable table(Queries answer) {
    List<Integer> nodes = answer.nodes();
    return new AnswerTable(
        List.of("query", "node", "neighbours"),
        IntStream.range(0, nodes.size())
            .mapToObj(
                rank ->
                    List.<Object>of(
                        rank + 1,
                        graph.graph().name(nodes.get(rank)),
                        graph.graph().degree(nodes.get(rank))))
            .toList());
  }

  @Override
  public Scene picture(Queries answer, Marks marks) {
    return new QueryPicture(instance, graph, answer, marks).scene(ordered);
  }

  /** Offers either end of the open pair, as a query there confirms it. */
  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    Optional<Place> chosen =
        solution.getParts().stream()
            .filter(ChosenPart.class::isInstance)
            .reduce((first, last) -> last)
            .map(Place::of);
    if (fault.names().size() != 2 || chosen.isEmpty()) {
      return List.of();
    }
    Place brace = new Place(chosen.get().resource(), chosen.get().end() - 1, 0);
    String gap = chosen.get().text().matches("(?s).*\\s}") ? "" : " ";
    return fault.names().stream()
        .map(name -> brace.replace("Query " + name + " too", gap + Names.write(name) + " "))
        .toList();
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Queries answer) {
    Map<Integer, String> words = new HashMap<>();
    answer
        .nodes()
        .forEach(node -> words.put(node, ordered ? "query " + (words.size() + 1) : "queried"));
    return Map.of(graph.nodes(), node -> words.getOrDefault(node, ""));
  }
}
