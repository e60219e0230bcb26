package org.jbs.dsl.internal.kinds.cover;

import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.partial.Reachable;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.domination.CoverInstance;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.CoverProblem;
import org.jbs.solvers.domination.internal.PartialCover;
import org.jbs.solvers.domination.internal.PartialCoverProblem;
import org.jbs.solvers.internal.spi.AbstractProblem;

/** Declares {@code cover}: the cheapest stations that reach all users, and its partial forms. */
public final class CoverKind {
  static final ClauseKind BUDGET =
      ClauseKind.of(
          "budget",
          "The most that the chosen stations may weigh. The weight of the users in range is then maximised.");
  static final ClauseKind SERVING =
      ClauseKind.of(
          "serving",
          "The weight of users that must be in range, or with % their share of all users' weight.");
  static final ClauseKind TIMES =
      ClauseKind.of("times", "How many chosen stations must have a user in range.");

  private static final CoverProblem PROBLEM = new CoverProblem();

  public static final Kind<CoverInstance, CoveringSet> KIND =
      declare(PROBLEM, "Finds the cheapest stations that have every user in range.")
          .unless(
              BUDGET,
              partial(
                  PartialCoverProblem.BUDGET,
                  "Finds the stations within a budget that have the most users in range, by weight."))
          .unless(
              SERVING,
              partial(
                  PartialCoverProblem.SERVING,
                  "Finds the cheapest stations that have a share of the users in range, by weight."))
          .unless(
              TIMES,
              partial(
                  PartialCoverProblem.SERVING,
                  "Finds the cheapest stations of which several have each user in range."))
          .translatedBy(CoverKind::translate);

  private CoverKind() {}

  private static <I> Kind.Builder<I, CoveringSet> declare(
      AbstractProblem<I, CoveringSet> problem, String summary) {
    return Kind.of(problem, Unit.measured("weight"), summary)
        .on(AstPackage.Literals.NETWORK)
        .taking(Reachable.REACHABLE, BUDGET, SERVING, TIMES)
        .pinning("station");
  }

  private static Kind<PartialCover, CoveringSet> partial(
      PartialCoverProblem problem, String summary) {
    return declare(problem, summary)
        .translatedBy(
            (task, structure, reading) ->
                new PartialCheck(task, (ResolvedNetwork) structure, problem, reading).run());
  }

  private static Optional<Question<CoverInstance, CoveringSet>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    Audience audience = Audience.ofAll(task, (ResolvedNetwork) structure, reading);
    return Optional.of(new CoverQuestion<>(PROBLEM::completion, audience.cover(), audience, 1));
  }
}
