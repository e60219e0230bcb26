package org.jbs.dsl.internal.kinds.schedule;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.RoundPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.TransmissionEntry;
import org.jbs.dsl.internal.ast.User;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.scheduling.Schedule;

/** The forms of a schedule: {@code round 1 { West -> ann East -> cat }}. */
class ScheduleForm implements AnswerForm<Schedule> {
  private final ResolvedNetwork network;

  ScheduleForm(ResolvedNetwork network) {
    this.network = network;
  }

  @Override
  public boolean takes(AnswerPart part) {
    return part instanceof RoundPart;
  }

  @Override
  public Schedule read(List<AnswerPart> parts, Reading reading) {
    List<List<Schedule.Transmission>> rounds = new ArrayList<>();
    for (AnswerPart part : parts) {
      int number =
          (int)
              new Values(reading)
                  .whole(
                      part,
                      AstPackage.Literals.ROUND_PART__NUMBER,
                      1,
                      Math.max(ScheduleReader.LAST_ROUND, parts.size()),
                      "a round");
      while (rounds.size() < number) {
        rounds.add(new ArrayList<>());
      }
      for (TransmissionEntry entry : ((RoundPart) part).getTransmissions()) {
        rounds
            .get(number - 1)
            .add(
                new Schedule.Transmission(
                    network
                        .stationNames()
                        .find(entry, AstPackage.Literals.TRANSMISSION_ENTRY__STATION, reading),
                    network
                        .userNames()
                        .find(entry, AstPackage.Literals.TRANSMISSION_ENTRY__USER, reading)));
      }
    }
    return new Schedule(rounds);
  }

  @Override
  public void write(Schedule schedule, SolutionText text) {
    int count = schedule.rounds().size();
    for (int round = 0; round < count && !text.hasEnough(); round++) {
      List<Schedule.Transmission> served = schedule.rounds().get(round);
      if (!served.isEmpty() || round == count - 1) {
        text.entries(
            "round " + (round + 1),
            served.stream()
                .map(sent -> Names.write(station(sent)) + " -> " + Names.write(user(sent)))
                .toList());
      }
    }
  }

  @Override
  public void json(Schedule schedule, JsonWriter json) throws IOException {
    json.name("rounds").beginArray();
    for (List<Schedule.Transmission> round : schedule.rounds()) {
      json.beginArray();
      for (Schedule.Transmission sent : round) {
        json.beginObject()
            .name("station")
            .value(station(sent))
            .name("user")
            .value(user(sent))
            .endObject();
      }
      json.endArray();
    }
    json.endArray();
  }

  @Override
  public List<AnswerTable> tables(Schedule schedule) {
    List<List<Object>> rows = new ArrayList<>();
    for (int round = 0; round < schedule.rounds().size(); round++) {
      for (Schedule.Transmission sent : schedule.rounds().get(round)) {
        long centimetres =
            Math.round(
                100
                    * Distances.between(
                        network.stations(), sent.station(), network.users(), sent.user()));
        rows.add(List.of(round + 1, station(sent), user(sent), Rational.of(centimetres, 100)));
      }
    }
    return List.of(
        new AnswerTable("rounds", List.of("round", "station", "user", "distance (m)"), rows));
  }

  /** Offers a round of its own to a user who is blocked and served just once. */
  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    List<RoundPart> rounds = EcoreUtil2.typeSelect(solution.getParts(), RoundPart.class);
    List<TransmissionEntry> entries =
        rounds.stream()
            .flatMap(round -> round.getTransmissions().stream())
            .filter(
                entry -> fault.names().size() == 3 && entry.getUser().equals(fault.names().get(0)))
            .toList();
    if (entries.size() != 1) {
      return List.of();
    }
    int next =
        1
            + rounds.stream()
                .mapToInt(
                    round ->
                        Values.quiet(round)
                            .decimal(round, AstPackage.Literals.ROUND_PART__NUMBER)
                            .intValue())
                .max()
                .orElse(0);
    Place entry = Place.of(entries.get(0));
    String added =
        Lines.separator(entry.resource().text())
            + Formatter.INDENT
            + "round "
            + next
            + " { "
            + entry.text()
            + " }";
    return List.of(
        entry
            .delete("Move " + fault.names().get(0) + " to a new round")
            .and(Place.of(rounds.get(rounds.size() - 1)).append("", added)));
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Schedule schedule) {
    Map<Integer, String> hints = new HashMap<>();
    for (int round = 0; round < schedule.rounds().size(); round++) {
      for (Schedule.Transmission sent : schedule.rounds().get(round)) {
        if (network.userNames().origin(sent.user()) instanceof User) {
          hints.merge(
              sent.user(),
              "← " + station(sent) + ", round " + (round + 1),
              (first, more) ->
                  first.length() > 60 ? first.replaceFirst("( …)?$", " …") : first + "  " + more);
        }
      }
    }
    return Map.of(network.userNames(), user -> hints.getOrDefault(user, ""));
  }

  @Override
  public int[] strip(Schedule schedule) {
    return schedule.rounds().stream().mapToInt(List::size).toArray();
  }

  private String station(Schedule.Transmission sent) {
    return network.stations().name(sent.station());
  }

  private String user(Schedule.Transmission sent) {
    return network.users().name(sent.user());
  }
}
