package org.jbs.dsl.internal.kinds.cover;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.domination.CoverInstance;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.CoverProblem;

/** Binds {@code cover} to the cheapest stations that reach all users. */
public final class CoverKind {

  private static final CoverProblem PROBLEM = new CoverProblem();

  public static final Kind<CoverInstance, CoveringSet> KIND =
      Kind.of(
              PROBLEM,
              Unit.measured("weight"),
              "Finds the cheapest stations that have every user in range.")
          .on(AstPackage.Literals.NETWORK)
          .translatedBy(CoverKind::translate);

  private CoverKind() {}

  private static Optional<Question<CoverInstance, CoveringSet>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedNetwork network = (ResolvedNetwork) structure;
    UnreachedUsers.report(network, network.square(), user -> true, List.of(), reading);
    if (network.users().size() == 0) {
      reading.warning(
          "nothing-to-reach",
          Place.ofName(task),
          network.declaration().getName() + " has no users, so no station is needed");
    }
    return Optional.of(new CoverQuestion(PROBLEM, network));
  }
}
