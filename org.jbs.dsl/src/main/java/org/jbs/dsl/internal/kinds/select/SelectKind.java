package org.jbs.dsl.internal.kinds.select;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.kinds.spi.ChosenPins;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;
import org.jbs.solvers.selection.internal.SelectionProblem;

/** Binds {@code select} to the maximum-weight independent set problem. */
public final class SelectKind {

  private static final SelectionProblem PROBLEM = new SelectionProblem();

  public static final Kind<SelectionInstance, IndependentSet> KIND =
      Kind.of(
              PROBLEM,
              Unit.measured("weight"),
              "Chooses the heaviest set of nodes or links in which no two conflict.")
          .on(AstPackage.Literals.GRAPH_DECLARATION, AstPackage.Literals.NETWORK)
          .pinning("node", "link")
          .translatedBy(SelectKind::translate);

  private SelectKind() {}

  private static Optional<Question<SelectionInstance, IndependentSet>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    return ConflictGraph.of(task, structure, Links::weights, reading)
        .flatMap(
            conflicts -> conflicts.askLocally(task, reading, () -> ask(task, conflicts, reading)));
  }

  private static Question<SelectionInstance, IndependentSet> ask(
      Task task, ConflictGraph conflicts, Reading reading) {
    SelectionInstance instance =
        new SelectionInstance(
            conflicts.graph(),
            conflicts.layout(),
            ChosenPins.read(task, conflicts.members(), reading));
    SelectionProblem.obstacle(instance)
        .ifPresent(clash -> ChosenPins.refute("pins-conflict", clash, task, List.of(), reading));
    return new SelectQuestion(conflicts, instance);
  }
}
