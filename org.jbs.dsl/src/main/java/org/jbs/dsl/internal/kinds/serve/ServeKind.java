package org.jbs.dsl.internal.kinds.serve;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.RoundsClause;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.kinds.partial.LeftOut;
import org.jbs.dsl.internal.kinds.schedule.ScheduleReader;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Refusals;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance.Pin;
import org.jbs.solvers.scheduling.ServeInstance;
import org.jbs.solvers.scheduling.internal.serve.ServeProblem;

/** Declares {@code serve}: a schedule of a given length for the greatest weight of users. */
public final class ServeKind {
  private static final ClauseKind ROUNDS =
      ClauseKind.of("in", "The number of rounds that there are, as in 'in 5 rounds'.");

  public static final Kind<ServeInstance, Schedule> KIND =
      Kind.of(
              new ServeProblem(),
              Unit.measured("weight"),
              "Serves the greatest weight of users in a given number of rounds.")
          .on(AstPackage.Literals.NETWORK)
          .taking(ROUNDS, ClauseKind.KEEPING)
          .pinning("user")
          .template("in ${3:5} rounds")
          .translatedBy(ServeKind::translate);

  private ServeKind() {}

  private static Optional<Question<ServeInstance, Schedule>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedNetwork network = (ResolvedNetwork) structure;
    ScheduleReader reader = new ScheduleReader(task, network, reading);
    int errors = reading.errors();
    reader.checkSize();
    Optional<RoundsClause> clause =
        Clauses.require(
            task, RoundsClause.class, "a number of rounds", List.of("in 5 rounds"), reading);
    int rounds = clause.map(stated -> count(stated, reading)).orElse(0);
    List<Pin> pins = reader.pins();
    if (reading.errors() == errors) {
      reader.requireReached(pins);
      checkRoomForPins(reader, pins, clause.orElseThrow(), rounds);
    }
    if (reading.errors() > errors) {
      return Optional.empty();
    }
    int[] unreached = UnreachedUsers.find(network, false, reader::hasDemand);
    UnreachedUsers.warn(task, network, false, unreached, reading);
    LeftOut leftOut = LeftOut.unreached(network, unreached);
    if (!pins.isEmpty()) {
      reader.checkPins(reader.instance(user -> !leftOut.contains(user), pins));
    }
    return Refusals.reported(
            "bad-number",
            task,
            reading,
            () ->
                new ServeInstance(
                    reader.instance(user -> true, pins), rounds, network.userWeights()))
        .map(instance -> new ServeQuestion(network, instance, leftOut));
  }

  private static int count(RoundsClause clause, Reading reading) {
    return (int)
        new Values(reading)
            .whole(
                clause,
                AstPackage.Literals.ROUNDS_CLAUSE__COUNT,
                1,
                ScheduleReader.LAST_ROUND,
                "a number of rounds");
  }

  /** Reports the pins whose round or whose user's demand lies beyond the rounds that there are. */
  private static void checkRoomForPins(
      ScheduleReader reader, List<Pin> pins, RoundsClause clause, int rounds) {
    for (int at = 0; at < pins.size(); at++) {
      Pin pin = pins.get(at);
      int demand = reader.network().demands()[pin.user()];
      int needed = Math.max(demand, pin.round() + 1);
      if (needed > rounds) {
        Place place = Place.of(reader.task().getPins().get(at));
        String message =
            reader.network().users().name(pin.user())
                + (needed == demand
                    ? " is pinned and needs " + Words.count(demand, "transmission")
                    : " is pinned in round " + needed)
                + ", but "
                + reader.task().getName()
                + " has only "
                + Words.count(rounds, "round");
        reader
            .reading()
            .infeasible(
                "too-few-rounds",
                place,
                message,
                List.of(
                    Place.of(clause)
                        .replace(
                            "Allow " + Words.count(needed, "round"), "in " + needed + " rounds"),
                    place.delete("Drop the pin")));
      }
    }
  }
}
