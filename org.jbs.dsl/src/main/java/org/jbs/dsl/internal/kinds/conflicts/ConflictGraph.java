package org.jbs.dsl.internal.kinds.conflicts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.conflicts.LinkLayout;

/**
 * A graph as it is, or the links of a network with their conflicts.
 *
 * @param members the nodes or the links
 * @param layout present for links with a range of interference
 */
public record ConflictGraph(
    ResolvedStructure structure, Graph graph, Members members, Optional<LinkLayout> layout) {
  public static final List<EClass> STRUCTURES =
      List.of(AstPackage.Literals.GRAPH_DECLARATION, AstPackage.Literals.NETWORK);

  /**
   * Translates a task's structure, and reports what is wrong with it.
   *
   * @param weights picks the column of the links that becomes the graph's weights
   */
  public static Optional<ConflictGraph> of(
      Task task, ResolvedStructure structure, Function<Links, Decimals> weights, Reading reading) {
    if (structure instanceof ResolvedGraph given) {
      return Optional.of(
          new ConflictGraph(structure, given.graph(), given.nodes(), Optional.empty()));
    }
    ResolvedNetwork network = (ResolvedNetwork) structure;
    Links links = network.links();
    LinkChecks.report(task, network, reading);
    Optional<LinkLayout> layout =
        links
            .conflictRange()
            .filter(range -> range.signum() > 0)
            .map(range -> LinkLayout.of(links.senders(), links.receivers(), range));
    List<String> names = links.names().names();
    return refusing(
        "too-large",
        task,
        reading,
        () -> {
          Graph.Builder graph =
              layout.map(local -> local.conflictGraph(names)).orElseGet(() -> Graph.builder(names));
          links.conflicts().forEach(measured -> graph.edge(measured.first(), measured.second()));
          return new ConflictGraph(
              structure, graph.build().withWeights(weights.apply(links)), links.names(), layout);
        });
  }

  /** Builds an instance, and reports on the task why the solvers refuse it, if they do. */
  public static <T> Optional<T> refusing(
      String code, Task task, Reading reading, Supplier<T> instance) {
    try {
      return Optional.of(instance.get());
    } catch (IllegalArgumentException refusal) {
      reading.error(code, Place.ofName(task), String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * Builds the question of a task whose guarantee needs local conflicts, and warns of each measured
   * one that is not.
   */
  public <Q> Optional<Q> askLocally(Task task, Reading reading, Supplier<Q> question) {
    if (structure instanceof ResolvedNetwork network && layout.isPresent()) {
      LinkChecks.reportDistant(network.links(), layout.get(), reading);
    }
    return refusing("bad-number", task, reading, question);
  }

  /** Returns the N for which the links' conflicts are N-local, if they are. */
  public Optional<LinkLayout.Density> density() {
    return structure instanceof ResolvedNetwork network
        ? layout
            .filter(
                local ->
                    network.links().conflicts().stream()
                        .allMatch(measured -> local.isLocal(measured.first(), measured.second())))
            .map(local -> local.density(() -> false))
        : Optional.empty();
  }
}
