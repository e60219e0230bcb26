package org.jbs.dsl.internal.kinds.replay;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.OfflineClause;
import org.jbs.dsl.internal.ast.ReplayTask;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.Clauses;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.codetree.ResolvedCodeTree;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.internal.ReplayProblem;
import org.jbs.solvers.internal.spi.AbstractProblem;

/** Binds {@code replay}: a tree's trace, served online or offline. */
public final class ReplayBinding implements TaskBinding<ReplayTask, ReplayInstance, Replay> {
  private final ReplayProblem problem = new ReplayProblem();

  @Override
  public AbstractProblem<ReplayInstance, Replay> problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Serves a trace with the fewest assignments and moves: online, or with offline knowing all of it.";
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.CODE_TREE_DECLARATION);
  }

  @Override
  public List<EClass> clauses() {
    return List.of(AstPackage.Literals.OFFLINE_CLAUSE, AstPackage.Literals.LIMIT_CLAUSE);
  }

  @Override
  public String amount(Rational value) {
    return value + (value.equals(Rational.ONE) ? " code placed" : " codes placed");
  }

  @Override
  public Optional<Question<ReplayInstance, Replay>> translate(
      ReplayTask task, ResolvedStructure structure, Reading reading) {
    ResolvedCodeTree resolved = (ResolvedCodeTree) structure;
    boolean offline = Clauses.find(task, OfflineClause.class).isPresent();
    if (resolved.trace().events().isEmpty()) {
      reading.warning(
          "empty-trace",
          Place.ofName(task),
          resolved.declaration().getName() + " has no request or release to replay");
    }
    return Optional.of(
        new ReplayQuestion(new ReplayInstance(resolved.trace(), offline), resolved.codes()));
  }
}
