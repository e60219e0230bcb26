package org.jbs.dsl.internal.kinds.select;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.SelectTask;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.solvers.Rational;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;
import org.jbs.solvers.selection.internal.SelectionProblem;

/** Binds {@code select} to the maximum-weight independent set problem. */
public final class SelectBinding
    implements TaskBinding<SelectTask, SelectionInstance, IndependentSet> {
  private final SelectionProblem problem = new SelectionProblem();

  @Override
  public SelectionProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Chooses the heaviest set of nodes or links in which no two conflict.";
  }

  @Override
  public List<EClass> structures() {
    return ConflictGraph.STRUCTURES;
  }

  @Override
  public String amount(Rational value) {
    return "weight " + value;
  }

  @Override
  public Optional<Question<SelectionInstance, IndependentSet>> translate(
      SelectTask task, ResolvedStructure structure, Reading reading) {
    return ConflictGraph.of(task, structure, Links::weights, reading)
        .flatMap(
            conflicts ->
                conflicts.askLocally(
                    task,
                    reading,
                    () ->
                        new SelectQuestion(
                            conflicts,
                            new SelectionInstance(conflicts.graph(), conflicts.layout()))));
  }
}
