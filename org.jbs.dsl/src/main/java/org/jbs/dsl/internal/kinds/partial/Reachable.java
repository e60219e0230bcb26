package org.jbs.dsl.internal.kinds.partial;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.PinStatement;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;

/** The clause {@code reachable}, which puts a task to the users whom some station reaches. */
public final class Reachable {
  public static final ClauseKind REACHABLE =
      ClauseKind.of(
          "reachable", "Leaves out the users whom no station has in range, and lists them.");

  private Reachable() {}

  /**
   * Returns whom a task with the clause leaves out. Without the clause, reports the unreached as an
   * error, offers the clause as a fix and returns nothing.
   *
   * @param square whether range is measured along each axis
   * @param matters tells which users have to be reached
   */
  public static Optional<LeftOut> check(
      Task task, ResolvedNetwork network, boolean square, IntPredicate matters, Reading reading) {
    if (Clauses.find(task, REACHABLE).isPresent()) {
      return Optional.of(LeftOut.unreached(network, UnreachedUsers.find(network, square, matters)));
    }
    Remedy add =
        Place.of(task, AstPackage.Literals.TASK__STRUCTURE)
            .append("Add 'reachable' to " + task.getName(), " " + REACHABLE.keyword());
    Set<String> pinned =
        task.getPins().stream().map(PinStatement::getMember).collect(Collectors.toSet());
    // A pinned user is never left out, so for one the clause would mend nothing.
    boolean helps =
        pinned.isEmpty()
            || UnreachedUsers.find(
                        network, square, user -> pinned.contains(network.users().name(user)))
                    .length
                == 0;
    UnreachedUsers.report(network, square, matters, helps ? List.of(add) : List.of(), reading);
    return Optional.empty();
  }
}
