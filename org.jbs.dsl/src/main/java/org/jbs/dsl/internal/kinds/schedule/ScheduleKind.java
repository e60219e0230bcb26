package org.jbs.dsl.internal.kinds.schedule;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.partial.LeftOut;
import org.jbs.dsl.internal.kinds.partial.Reachable;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;

/** Binds {@code schedule} to joint base station scheduling. */
public final class ScheduleKind {
  private static final SchedulingProblem PROBLEM = new SchedulingProblem();

  public static final Kind<SchedulingInstance, Schedule> KIND =
      Kind.of(
              PROBLEM,
              Unit.counted("round", "rounds"),
              "Finds a station and a round for every user, in the fewest rounds.")
          .on(AstPackage.Literals.NETWORK)
          .taking(Reachable.REACHABLE, ClauseKind.KEEPING)
          .pinning("user")
          .translatedBy(ScheduleKind::translate);

  private ScheduleKind() {}

  private static Optional<Question<SchedulingInstance, Schedule>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedNetwork network = (ResolvedNetwork) structure;
    ScheduleReader reader = new ScheduleReader(task, network, reading);
    int errors = reading.errors();
    reader.checkSize();
    Optional<LeftOut> leftOut = Reachable.check(task, network, false, reader::hasDemand, reading);
    List<SchedulingInstance.Pin> pins = reader.pins();
    if (leftOut.isPresent() && reading.errors() == errors) {
      reader.requireReached(pins);
    }
    if (reading.errors() > errors) {
      return Optional.empty();
    }
    SchedulingInstance instance =
        reader.instance(user -> leftOut.isEmpty() || !leftOut.get().contains(user), pins);
    reader.checkPins(instance);
    return Optional.of(new ScheduleQuestion(network, instance, leftOut));
  }
}
