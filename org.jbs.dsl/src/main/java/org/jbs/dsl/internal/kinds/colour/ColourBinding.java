package org.jbs.dsl.internal.kinds.colour;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ColourTask;
import org.jbs.dsl.internal.ast.DistanceClause;
import org.jbs.dsl.internal.check.Numbers;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Clauses;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.colouring.Colours;
import org.jbs.solvers.colouring.internal.ColouringProblem;

/** Binds {@code colour} to graph colouring. */
public final class ColourBinding implements TaskBinding<ColourTask, ColouringInstance, Colours> {
  private final ColouringProblem problem = new ColouringProblem();

  @Override
  public ColouringProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Gives each node or link a channel that none of its rivals has, with the fewest colours.";
  }

  @Override
  public List<EClass> structures() {
    return ConflictGraph.STRUCTURES;
  }

  @Override
  public List<EClass> clauses() {
    return List.of(AstPackage.Literals.LIMIT_CLAUSE, AstPackage.Literals.DISTANCE_CLAUSE);
  }

  @Override
  public String amount(Rational value) {
    return value + (value.equals(Rational.ONE) ? " colour" : " colours");
  }

  @Override
  public Optional<Question<ColouringInstance, Colours>> translate(
      ColourTask task, ResolvedStructure structure, Reading reading) {
    int distance =
        Clauses.find(task, DistanceClause.class)
            .map(
                clause ->
                    (int)
                        new Numbers(reading)
                            .whole(
                                clause,
                                AstPackage.Literals.DISTANCE_CLAUSE__HOPS,
                                1,
                                2,
                                "the distance"))
            .orElse(1);
    return ConflictGraph.of(
            task, structure, links -> Decimals.filled(links.names().size(), 1), reading)
        .flatMap(
            conflicts ->
                ConflictGraph.refusing(
                    "too-large",
                    task,
                    reading,
                    () ->
                        new ColourQuestion(
                            conflicts, new ColouringInstance(conflicts.graph(), distance))));
  }
}
