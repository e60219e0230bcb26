package org.jbs.dsl.internal.kinds.replay;

import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.codetree.ResolvedCodeTree;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.internal.ReplayProblem;

/** Binds {@code replay}: a tree's trace, served online or offline. */
public final class ReplayKind {
  private static final ClauseKind OFFLINE =
      ClauseKind.of("offline", "The whole trace is known beforehand.");
  private static final ReplayProblem PROBLEM = new ReplayProblem();

  public static final Kind<ReplayInstance, Replay> KIND =
      Kind.of(
              PROBLEM,
              Unit.counted("code placed", "codes placed"),
              "Serves a trace with the fewest assignments and moves: online, or with offline knowing all of it.")
          .on(AstPackage.Literals.CODE_TREE_DECLARATION)
          .taking(OFFLINE)
          .translatedBy(ReplayKind::translate);

  private ReplayKind() {}

  private static Optional<Question<ReplayInstance, Replay>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedCodeTree resolved = (ResolvedCodeTree) structure;
    boolean offline = Clauses.find(task, OFFLINE).isPresent();
    if (resolved.trace().events().isEmpty()) {
      reading.warning(
          "empty-trace",
          Place.ofName(task),
          resolved.declaration().getName() + " has no request or release to replay");
    }
    ReplayInstance instance = new ReplayInstance(resolved.trace(), offline);
    return Optional.of(
        Question.of(
            instance,
            new ReplayForm(instance, resolved.codes()),
            (replay, marks) -> new ReplayPicture(resolved.trace(), replay, marks).scene()));
  }
}
