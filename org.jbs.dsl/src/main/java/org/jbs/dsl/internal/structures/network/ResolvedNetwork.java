package org.jbs.dsl.internal.structures.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.geometry.Distances;
import org.jbs.solvers.internal.geometry.KdTree;
import org.jbs.solvers.scheduling.InterferenceModel;

/**
 * A network in metres.
 *
 * @param ranges of the stations; unlimited where none is stated
 * @param weights the stations' costs
 * @param demands the transmissions that each user needs
 * @param userWeights what each user is worth where not all can be served
 * @param square whether cover and dominate measure range along each axis
 * @param projection present if the positions were given by latitude and longitude
 */
public record ResolvedNetwork(
    Network declaration,
    Points stations,
    Members stationNames,
    Decimals ranges,
    Decimals weights,
    Points users,
    Members userNames,
    int[] demands,
    Decimals userWeights,
    InterferenceModel interference,
    boolean square,
    Links links,
    Optional<Projection> projection)
    implements ResolvedStructure {
  private static final int NEAREST = 3;

  @Override
  public List<Members> members() {
    return List.of(stationNames, userNames, links.names());
  }

  @Override
  public String summary() {
    List<String> counts =
        members().stream()
            .filter(sort -> sort.size() > 0)
            .map(sort -> Words.count(sort.size(), sort.noun()))
            .toList();
    return counts.isEmpty()
        ? "empty"
        : Words.list(counts) + (stations.isOnLine() ? " on a line" : " in the plane");
  }

  @Override
  public List<String> describe(Members sort, int member) {
    if (sort.equals(stationNames)) {
      long reached =
          IntStream.range(0, users.size())
              .filter(user -> Distances.reaches(stations, ranges, member, users, user))
              .count();
      String range =
          ranges.isUnlimited(member)
              ? "Unlimited range"
              : "Range " + Words.length(ranges.get(member));
      return List.of(
          range + ", weight " + weights.exact(member).toPlainString(),
          "Reaches " + Words.count(reached, "user"));
    }
    if (sort.equals(userNames)) {
      List<String> lines =
          new ArrayList<>(List.of("Needs " + Words.count(demands[member], "transmission")));
      for (int station : new KdTree(stations).nearest(users.x(member), users.y(member), NEAREST)) {
        String reach =
            Distances.reaches(stations, ranges, station, users, member) ? "" : ", out of range";
        lines.add(
            stations.name(station)
                + " is "
                + Words.length(Distances.between(stations, station, users, member))
                + " away"
                + reach);
      }
      return lines;
    }
    return List.of(
        Words.length(Distances.between(links.senders(), member, links.receivers(), member))
            + " long",
        "Weight "
            + links.weights().exact(member).toPlainString()
            + ", demand "
            + links.demands().exact(member).toPlainString());
  }

  @Override
  public Scene picture() {
    NetworkMap map = new NetworkMap(this, Marks.NONE);
    for (int link = 0; link < Math.min(links.names().size(), Scene.MOST_DRAWN); link++) {
      map.add(
          Shape.arrow(
                  links.senders().x(link),
                  links.senders().y(link),
                  links.receivers().x(link),
                  links.receivers().y(link),
                  Ink.MUTED)
              .standingFor(links.names().names().get(link), links.names().names().get(link)));
    }
    map.addRanges(station -> true, Ink.FAINT);
    map.addUsers(user -> Ink.ACCENT, user -> "");
    map.addStations(station -> Ink.TEXT, station -> "");
    return new Scene(List.of(map.panel(summary())), List.of(), map.legend(), map.note());
  }
}
