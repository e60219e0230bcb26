package org.jbs.dsl.internal.structures.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.ast.NetworkStatement;
import org.jbs.dsl.internal.ast.PointsStatement;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.data.Limits;
import org.jbs.dsl.internal.data.PointList;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.internal.Words;
import org.jspecify.annotations.Nullable;

/** Joins the stations, or the users, of a network's statements and names them. */
final class PointCollector {
  private final Network network;
  private final String noun;
  private final Reading reading;
  private final List<Source> sources = new ArrayList<>();
  private int size;
  private @Nullable Points raw;

  private record Source(NetworkStatement statement, PointList points) {}

  PointCollector(Network network, String noun, Reading reading) {
    this.network = network;
    this.noun = noun;
    this.reading = reading;
  }

  void add(NetworkStatement statement, PointList points) {
    if (size + points.size() > Limits.MEMBERS) {
      reading.error(
          "too-large",
          Place.of(statement),
          network.getName() + " has more than the limit of " + Words.count(Limits.MEMBERS, noun));
    } else if (points.size() > 0) {
      sources.add(new Source(statement, points));
      size += points.size();
    }
  }

  /** Returns the named points as they were given, before any projection. */
  Points raw() {
    if (raw == null) {
      raw = Points.inPlane(names(), join(PointList::xs), join(PointList::ys));
    }
    return raw;
  }

  Members members() {
    int[] starts = new int[sources.size()];
    for (int source = 1; source < starts.length; source++) {
      starts[source] = starts[source - 1] + sources.get(source - 1).points.size();
    }
    List<NetworkStatement> statements = sources.stream().map(Source::statement).toList();
    return new Members(
        noun,
        network,
        raw().names(),
        member -> {
          int found = Arrays.binarySearch(starts, member);
          return statements.get(found >= 0 ? found : -found - 2);
        });
  }

  /** Returns a further column; the fallback, or else "unlimited", where a point states none. */
  Decimals column(String role, Optional<BigDecimal> fallback) {
    Decimals absent =
        fallback
            .map(number -> Decimals.builder().add(number).build())
            .orElseGet(() -> Decimals.of(Double.POSITIVE_INFINITY));
    Decimals.Builder column = Decimals.builder();
    for (Source source : sources) {
      Decimals stated = source.points.extras().get(role);
      for (int point = 0; point < source.points.size(); point++) {
        if (stated == null || stated.isUnlimited(point)) {
          column.add(absent, 0);
        } else {
          column.add(stated, point);
        }
      }
    }
    return column.build();
  }

  private Decimals join(Function<PointList, Decimals> axis) {
    if (sources.size() == 1) {
      return axis.apply(sources.get(0).points);
    }
    Decimals.Builder column = Decimals.builder();
    for (Source source : sources) {
      for (int point = 0; point < source.points.size(); point++) {
        column.add(axis.apply(source.points), point);
      }
    }
    return column.build();
  }

  private List<String> names() {
    String prefix = noun.substring(0, 1);
    if (sources.stream().allMatch(source -> source.points.ids().isEmpty())) {
      return Points.numbered(prefix, size);
    }
    if (sources.size() == 1) {
      return sources.get(0).points.ids();
    }
    List<String> names = new ArrayList<>(size);
    Map<String, NetworkStatement> owners = new HashMap<>();
    int numbered = 0;
    for (Source source : sources) {
      List<String> own = source.points.ids();
      boolean isTable = source.statement instanceof PointsStatement;
      if (own.isEmpty()
          || (isTable && own.stream().anyMatch(id -> owners.get(id) instanceof PointsStatement))) {
        own =
            Points.numbered(prefix, numbered + source.points.size())
                .subList(numbered, numbered + source.points.size());
        numbered += own.size();
      }
      for (String name : own) {
        names.add(name);
        NetworkStatement first = owners.putIfAbsent(name, source.statement);
        if (first != null) {
          reportDuplicate(name, first, source.statement, owners.keySet());
        }
      }
    }
    return names;
  }

  private void reportDuplicate(
      String name, NetworkStatement first, NetworkStatement second, Set<String> taken) {
    // A typed name is easier to change than a table's.
    boolean swap = second instanceof PointsStatement;
    String message =
        "there is another "
            + noun
            + " "
            + name
            + ", from line "
            + Place.of(swap ? second : first).line();
    Predicate<String> isTaken =
        other ->
            taken.contains(other)
                || other.matches(noun.charAt(0) + "\\d{1,7}")
                || sources.stream().anyMatch(source -> source.points.ids().contains(other));
    reading.duplicate(swap ? first : second, name, message, isTaken);
  }
}
