package org.jbs.dsl.internal.kinds.forward;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ForwardTask;
import org.jbs.dsl.internal.ast.FromClause;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Clauses;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.ForwardingInstance;
import org.jbs.solvers.domination.internal.ForwardingProblem;

/** Binds {@code forward} to cheapest forwarding sets. */
public final class ForwardBinding
    implements TaskBinding<ForwardTask, ForwardingInstance, CoveringSet> {
  private static final int SUGGESTED_SOURCES = 3;

  private final ForwardingProblem problem = new ForwardingProblem();

  @Override
  public ForwardingProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Finds the cheapest stations in a source's range that reach every station and user two hops away.";
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.NETWORK);
  }

  @Override
  public List<EClass> clauses() {
    return List.of(AstPackage.Literals.LIMIT_CLAUSE, AstPackage.Literals.FROM_CLAUSE);
  }

  @Override
  public String template() {
    return " from ${3:Station}";
  }

  @Override
  public String amount(Rational value) {
    return "weight " + value;
  }

  @Override
  public Optional<Question<ForwardingInstance, CoveringSet>> translate(
      ForwardTask task, ResolvedStructure structure, Reading reading) {
    ResolvedNetwork network = (ResolvedNetwork) structure;
    List<String> examples =
        network.stations().names().stream()
            .limit(SUGGESTED_SOURCES)
            .map(name -> "from " + Names.write(name))
            .toList();
    Optional<FromClause> from =
        Clauses.require(
            task, FromClause.class, "the station that sends: 'from STATION'", examples, reading);
    int source =
        from.map(
                clause ->
                    network
                        .stationNames()
                        .find(clause, AstPackage.Literals.FROM_CLAUSE__STATION, reading))
            .orElse(-1);
    if (source < 0) {
      return Optional.empty();
    }
    ForwardQuestion question = new ForwardQuestion(problem, network, source);
    if (problem.receivers(question.instance()).size() == 0) {
      reading.warning(
          "nothing-to-reach",
          Place.of(from.orElseThrow()),
          "no station or user is two hops from "
              + network.stations().name(source)
              + ", so no relay is needed");
    }
    return Optional.of(question);
  }
}
