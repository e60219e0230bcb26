package org.jbs.dsl.internal.kinds.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.PinStatement;
import org.jbs.dsl.internal.ast.ScheduleTask;
import org.jbs.dsl.internal.check.Numbers;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.dsl.internal.structures.network.RangeFixes;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.network.UnreachedUsers;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.internal.SchedulingProblem;
import org.jbs.solvers.scheduling.internal.proof.Feasibility;
import org.jbs.solvers.scheduling.internal.proof.Obstacle;

/** Binds {@code schedule} to joint base station scheduling. */
public final class ScheduleBinding
    implements TaskBinding<ScheduleTask, SchedulingInstance, Schedule> {
  static final int LAST_ROUND = 1_000_000;
  private static final int MOST_TRANSMISSIONS = 20_000_000;

  private final SchedulingProblem problem = new SchedulingProblem();

  @Override
  public SchedulingProblem problem() {
    return problem;
  }

  @Override
  public String summary() {
    return "Finds a station and a round for every user, in the fewest rounds.";
  }

  @Override
  public List<EClass> structures() {
    return List.of(AstPackage.Literals.NETWORK);
  }

  @Override
  public String amount(Rational value) {
    return value + (value.equals(Rational.ONE) ? " round" : " rounds");
  }

  @Override
  public Optional<Question<SchedulingInstance, Schedule>> translate(
      ScheduleTask task, ResolvedStructure structure, Reading reading) {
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
        network.userNames().find(pin, AstPackage.Literals.PIN_STATEMENT__USER, reading),
        pin.getStation() == null
            ? SchedulingInstance.ANY
            : network.stationNames().find(pin, AstPackage.Literals.PIN_STATEMENT__STATION, reading),
        pin.getRound() == null
            ? SchedulingInstance.ANY
            : (int)
                    new Numbers(reading)
                        .whole(
                            pin, AstPackage.Literals.PIN_STATEMENT__ROUND, 1, LAST_ROUND, "a round")
                - 1);
  }

  private static void report(
      Obstacle obstacle,
      ScheduleTask task,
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
