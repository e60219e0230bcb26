package org.jbs.dsl.internal.kinds.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.PinStatement;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.RangeFixes;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;
import org.jbs.solvers.scheduling.internal.proof.Feasibility;
import org.jbs.solvers.scheduling.internal.proof.Obstacle;

/** Binds {@code schedule} to joint base station scheduling. */
public final class ScheduleKind {
  static final int LAST_ROUND = 1_000_000;
  private static final int MOST_TRANSMISSIONS = 20_000_000;

  private static final SchedulingProblem PROBLEM = new SchedulingProblem();

  public static final Kind<SchedulingInstance, Schedule> KIND =
      Kind.of(
              PROBLEM,
              Unit.counted("round", "rounds"),
              "Finds a station and a round for every user, in the fewest rounds.")
          .on(AstPackage.Literals.NETWORK)
          .pinning("user")
          .translatedBy(ScheduleKind::translate);

  private ScheduleKind() {}

  private static Optional<Question<SchedulingInstance, Schedule>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedNetwork network = (ResolvedNetwork) structure;
    int errors = reading.errors();
    if (Arrays.stream(network.demands()).asLongStream().sum() > MOST_TRANSMISSIONS) {
      reading.error(
          "too-large",
          Place.ofName(task),
          "the users need more than the limit of "
              + Words.count(MOST_TRANSMISSIONS, "transmission"));
    }
    UnreachedUsers.report(network, false, user -> network.demands()[user] > 0, reading);
    List<SchedulingInstance.Pin> pins =
        task.getPins().stream().map(pin -> read(pin, network, reading)).toList();
    if (reading.errors() > errors) {
      return Optional.empty();
    }
    SchedulingInstance instance =
        SchedulingInstance.of(network.stations(), network.users())
            .withRanges(network.ranges())
            .withDemands(network.demands())
            .withInterference(network.interference())
            .withPins(pins);
    if (!pins.isEmpty()) {
      Feasibility.of(instance, reading.cancellation())
          .obstacles()
          .forEach(obstacle -> report(obstacle, task, instance, network, reading));
    }
    return Optional.of(new ScheduleQuestion(network, instance));
  }

  private static SchedulingInstance.Pin read(
      PinStatement pin, ResolvedNetwork network, Reading reading) {
    if (pin.getStation() == null && pin.getRound() == null) {
      Place place = Place.of(pin);
      reading.error(
          "empty-pin",
          place,
          "a pin needs 'to STATION', 'in round N' or both",
          place.delete("Drop the pin"));
    }
    return new SchedulingInstance.Pin(
        network.userNames().find(pin, AstPackage.Literals.PIN_STATEMENT__MEMBER, reading),
        pin.getStation() == null
            ? SchedulingInstance.ANY
            : network.stationNames().find(pin, AstPackage.Literals.PIN_STATEMENT__STATION, reading),
        pin.getRound() == null
            ? SchedulingInstance.ANY
            : (int)
                    new Values(reading)
                        .whole(
                            pin, AstPackage.Literals.PIN_STATEMENT__ROUND, 1, LAST_ROUND, "a round")
                - 1);
  }

  private static void report(
      Obstacle obstacle,
      Task task,
      SchedulingInstance instance,
      ResolvedNetwork network,
      Reading reading) {
    int first = obstacle.pins().get(0);
    Place place = Place.of(task.getPins().get(first));
    List<Remedy> remedies = new ArrayList<>();
    if (obstacle.kind() == Obstacle.Kind.PIN_OUT_OF_RANGE) {
      int station = instance.pins().get(first).station();
      RangeFixes.extend(
              network,
              station,
              RangeFixes.needed(
                  network.stations(), station, network.users(), obstacle.user(), false))
          .ifPresent(remedies::add);
    }
    remedies.add(place.delete("Drop the pin"));
    String code = obstacle.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    reading.infeasible(code, place, obstacle.violation().message(), remedies);
  }
}
