package org.jbs.dsl.internal.kinds.cover;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.CoverTask;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;
import org.jbs.solvers.Rational;
import org.jbs.solvers.domination.CoverInstance;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.CoverProblem;

/** Binds {@code cover} to the cheapest stations that reach all users. */
public final class CoverBinding implements TaskBinding<CoverTask, CoverInstance, CoveringSet> {
  private final CoverProblem problem = new CoverProblem();

  @Override
  public CoverProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Finds the cheapest stations that have every user in range.";
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.NETWORK);
  }

  @Override
  public String amount(Rational value) {
    return "weight " + value;
  }

  @Override
  public Optional<Question<CoverInstance, CoveringSet>> translate(
      CoverTask task, ResolvedStructure structure, Reading reading) {
    ResolvedNetwork network = (ResolvedNetwork) structure;
    UnreachedUsers.report(network, network.square(), user -> true, reading);
    if (network.users().size() == 0) {
      reading.warning(
          "nothing-to-reach",
          Place.ofName(task),
          network.declaration().getName() + " has no users, so no station is needed");
    }
    return Optional.of(new CoverQuestion(problem, network));
  }
}
